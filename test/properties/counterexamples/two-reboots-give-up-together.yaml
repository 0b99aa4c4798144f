version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 3,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 200, 1: 200, 2: -200, 3: 200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 100 }
controller: { strategy: reframe, pollUs: 29264, pollJitterUs: 10 }
seed: 50369
faults:
  - { kind: node-down, node: 1, afterBootS: 0.2819, forS: 251 }
  - { kind: node-down, node: 2, afterBootS: 251.2819, forS: 0.04858 }
