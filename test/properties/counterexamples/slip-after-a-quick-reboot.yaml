version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 0, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
    - { from: 2, to: 3 }
    - { from: 2, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 2,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -1, 1: -1, 2: 1, 3: -1, 4: 1 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 60,
    errorsPercent: { 0: 5, 1: 5, 2: 5, 3: -5, 4: -5 },
  }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 0 }
seed: 490959
faults:
  - { kind: node-down, node: 0, afterBootS: 0.06525, forS: 0.001328 }
  - { kind: drift, node: 0, ppm: 9.24, overS: 0, afterBootS: 0.558, forS: 2.532 }
