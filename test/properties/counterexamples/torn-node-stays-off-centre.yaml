version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 2, to: 0 }
    - { from: 0, to: 1 }
    - { from: 1, to: 4, bothWays: true }
    - { from: 1, to: 3 }
    - { from: 3, to: 0 }
    - { from: 1, to: 5, bothWays: true }
    - { from: 3, to: 2 }
    - { from: 4, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: -8, 2: 8, 3: 8, 4: -8, 5: 8 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 29, jitterFrames: 0 }
boot: { skewMs: 615, startsMs: { 0: 0, 1: 0, 2: 615, 3: 615, 4: 615, 5: 0 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 16, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 0 }
seed: 82903
faults:
  - { kind: node-down, node: 1, afterBootS: 0, forS: 0.0016 }
  - { kind: link-stall, from: 1, to: 2, bothWays: true, afterBootS: 0.1066, forS: 0.104 }
