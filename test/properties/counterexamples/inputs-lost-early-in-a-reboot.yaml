version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 0 }
    - { from: 0, to: 1 }
    - { from: 1, to: 2, bothWays: true }
    - { from: 0, to: 2 }
    - { from: 1, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: 100, 1: -100, 2: 100 },
    warmUpsPpm: { 0: -2, 1: 2, 2: -2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 32, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7741, pollJitterUs: 10, gain: 5e-9 }
seed: 160241
faults:
  - { kind: link-stall, from: 1, to: 2, afterBootS: 0, forS: 0.0843 }
  - { kind: node-down, node: 2, afterBootS: 0.10359, forS: 63.08 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 63.46009 }
  - { kind: link-stall, from: 1, to: 2, afterBootS: 22.58, forS: 4.569 }
  - { kind: link-stall, from: 0, to: 2, bothWays: true, afterBootS: 63.70439 }
