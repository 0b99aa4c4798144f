version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 3, bothWays: true }
    - { from: 3, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
    - { from: 1, to: 3 }
    - { from: 1, to: 4 }
    - { from: 0, to: 4 }
    - { from: 3, to: 1 }
    - { from: 4, to: 1 }
    - { from: 4, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: 100, 3: -100, 4: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 0 }
seed: 64785
faults:
  - { kind: actuator-stuck, node: 0, atS: 0, forS: 1.321 }
