version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 5013 }
    - { from: 1, to: 0, latencyNs: 2046 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 0.42, 1: -0.55 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 200, pollJitterUs: 0 }
seed: 511309
faults:
  - { kind: actuator-stuck, node: 0, afterBootS: 0.00146, forS: 0.1032 }
  - { kind: link-stall, from: 1, to: 0, bothWays: true, afterBootS: 0.23296, forS: 3.2e-8 }
  - { kind: polls-missed, node: 1, afterBootS: 0.23296, forS: 0.1535 }
  - { kind: drift, node: 0, ppm: 1.580592, overS: 3.874, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -1.580592, overS: 3.874, afterBootS: 0 }
