version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 1, to: 5 }
    - { from: 5, to: 3 }
    - { from: 3, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 2, to: 3 }
    - { from: 1, to: 4 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: 200, 2: -200, 3: -200, 4: -200, 5: 200 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 31, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 4000, pollJitterUs: 0, gain: 1e-8 }
seed: 604297
faults:
  - { kind: drift, node: 0, ppm: -3.7329600000000003, overS: 333.3, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 3.7329600000000003, overS: 333.3, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -3.7329600000000003, overS: 333.3, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -3.7329600000000003, overS: 333.3, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -3.7329600000000003, overS: 333.3, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 3.7329600000000003, overS: 333.3, afterBootS: 0 }
