version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 0, to: 2, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 8, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 0 }
seed: 444107
faults:
  - { kind: link-down, from: 0, to: 2, bothWays: true, afterBootS: 2.027, forS: 7.6965 }
  - { kind: drift, node: 0, ppm: -39.3, overS: 0, afterBootS: 2.2579 }
  - { kind: drift, node: 0, ppm: 2.55012, overS: 16.14, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -2.55012, overS: 16.14, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -2.55012, overS: 16.14, afterBootS: 0 }
