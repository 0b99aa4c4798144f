version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 3, to: 2, bothWays: true }
    - { from: 2, to: 6, bothWays: true }
    - { from: 6, to: 4, bothWays: true }
    - { from: 4, to: 5 }
    - { from: 5, to: 1 }
    - { from: 1, to: 4 }
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: -100, 3: -100, 4: -100, 5: 100, 6: 100 },
  }
links: { latencyNs: 300, bufferFrames: 2510, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 12, startsMs: { 0: 12, 1: 12, 2: 0, 3: 0, 4: 0, 5: 0, 6: 12 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 20,
    errorsPercent: { 0: 5, 1: -5, 2: -5, 3: -5, 4: -5, 5: 5, 6: -5 },
  }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 10, gain: 2e-9 }
seed: 450825
durationS: 18040
faults:
  - { kind: drift, node: 4, ppm: -0.0000213, overS: 254.4, afterBootS: 7.633 }
