version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 3,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: -25, 1: 25, 2: -25 },
    warmUpsPpm: { 0: 2, 1: -2, 2: 2 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 11, startsMs: { 0: 11, 1: 11, 2: 11 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 20,
    errorsPercent: { 0: 1, 1: 1, 2: -1 },
  }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 0, schedule: fixed, gain: 4e-8 }
seed: 985598
faults:
  - { kind: drift, node: 2, ppm: 344, overS: 0, afterBootS: 0 }
  - { kind: polls-missed, node: 2, afterBootS: 0, forS: 6.5009999999999994 }
  - { kind: drift, node: 0, ppm: -256, overS: 0, afterBootS: 6.6816 }
  - { kind: drift, node: 0, ppm: -1.6819000000000002, overS: 12.1, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 1.6819000000000002, overS: 12.1, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -1.6819000000000002, overS: 12.1, afterBootS: 0 }
