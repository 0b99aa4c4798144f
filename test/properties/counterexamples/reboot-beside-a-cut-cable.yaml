version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 3, bothWays: true }
    - { from: 3, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: 100, 1: 100, 2: -100, 3: -100 },
    warmUpsPpm: { 0: 0.5, 1: 0.5, 2: -0.5, 3: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 3, errorPercent: 0, delayUs: 20 }
controller: { strategy: reframe, pollUs: 600, pollJitterUs: 0 }
seed: 611270
faults:
  - { kind: link-down, from: 0, to: 2, afterBootS: 0.0018, forS: 0.1668 }
  - { kind: link-down, from: 0, to: 2, bothWays: true, afterBootS: 0.2679 }
  - { kind: node-down, node: 2, afterBootS: 0, forS: 5.7405 }
  - { kind: node-down, node: 0, afterBootS: 11.0055, forS: 0.0574 }
