version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 4, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 3, bothWays: true }
    - { from: 0, to: 6, bothWays: true }
    - { from: 6, to: 3, bothWays: true }
    - { from: 6, to: 5, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
    - { from: 4, to: 0 }
    - { from: 4, to: 1 }
    - { from: 0, to: 4 }
    - { from: 1, to: 4 }
    - { from: 6, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -25, 1: -25, 2: -25, 3: 25, 4: 25, 5: -25, 6: 25 },
    warmUpsPpm: { 0: 2, 1: 2, 2: 2, 3: -2, 4: -2, 5: 2, 6: -2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 50,
    maxStepsPerPoll: 5,
    errorPercent: 5,
    delayUs: 20,
    errorsPercent: { 0: -5, 1: 5, 2: -5, 3: 5, 4: 5, 5: -5, 6: -5 },
  }
controller:
  { strategy: reframe, pollUs: 1000, pollJitterUs: 10, schedule: planned, centring: reframe }
seed: 660208
faults:
  - { kind: polls-missed, node: 0, atS: 0, forS: 2.497 }
