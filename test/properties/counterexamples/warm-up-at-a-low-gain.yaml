version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 4, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
    - { from: 3, to: 4, bothWays: true }
    - { from: 2, to: 0 }
    - { from: 0, to: 1 }
    - { from: 1, to: 4 }
    - { from: 1, to: 5, bothWays: true }
    - { from: 5, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: 8, 2: -8, 3: 8, 4: -8, 5: 8 },
    warmUpsPpm: { 0: 2, 1: -2, 2: 2, 3: -2, 4: 2, 5: -2 },
  }
links: { latencyNs: 300, bufferFrames: 15408, counterBits: 26, jitterFrames: 1 }
boot: { skewMs: 18, startsMs: { 0: 0, 1: 0, 2: 0, 3: 0, 4: 18, 5: 18 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 220, errorPercent: 0, delayUs: 60 }
controller: { strategy: reframe, pollUs: 44000, pollJitterUs: 40, schedule: fixed }
seed: 26200
