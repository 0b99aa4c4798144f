version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 4, fromPort: a4, toPort: a2 }
    - { from: 2, to: 4, fromPort: b4, toPort: b2 }
    - { from: 4, to: 2, fromPort: a2, toPort: a4 }
    - { from: 4, to: 2, fromPort: b2, toPort: b4 }
    - { from: 2, to: 5, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
    - { from: 4, to: 1 }
    - { from: 1, to: 5 }
    - { from: 5, to: 3 }
    - { from: 3, to: 1 }
    - { from: 3, to: 4 }
    - { from: 0, to: 5, fromPort: a5, toPort: a0 }
    - { from: 0, to: 5, fromPort: b5, toPort: b0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: -100, 4: -100, 5: -100 },
    warmUpsPpm: { 0: -2, 1: 2, 2: 2, 3: 2, 4: 2, 5: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 1136, startsMs: { 0: 0, 1: 1136, 2: 1136, 3: 0, 4: 1136, 5: 1136 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 2, errorPercent: 0, delayUs: 20 }
controller: { strategy: reframe, pollUs: 4588, pollJitterUs: 10, schedule: planned }
seed: 182379
faults:
  - { kind: node-down, node: 2, afterBootS: 26.058, forS: 2.055 }
  - { kind: node-down, node: 3, afterBootS: 54.171, forS: 2.189 }
  - { kind: node-down, node: 4, afterBootS: 82.418, forS: 1.296 }
  - { kind: node-down, node: 5, afterBootS: 109.772, forS: 0.9607 }
  - { kind: node-down, node: 0, afterBootS: 136.7907, forS: 0.4692 }
  - { kind: node-down, node: 1, afterBootS: 163.3179, forS: 2.2341 }
  - { kind: node-down, node: 2, afterBootS: 191.61, forS: 0.2458 }
  - { kind: node-down, node: 3, afterBootS: 217.9138, forS: 1.676 }
  - { kind: node-down, node: 4, afterBootS: 245.6478, forS: 0.2681 }
  - { kind: node-down, node: 5, afterBootS: 271.9739, forS: 2.2341 }
  - { kind: node-down, node: 0, afterBootS: 300.266, forS: 2.2341 }
  - { kind: node-down, node: 1, afterBootS: 328.5581, forS: 2.2341 }
  - { kind: node-down, node: 2, afterBootS: 356.8502, forS: 2.2341 }
  - { kind: node-down, node: 3, afterBootS: 385.1423, forS: 2.2341 }
  - { kind: node-down, node: 4, afterBootS: 413.4344, forS: 2.2341 }
  - { kind: node-down, node: 5, afterBootS: 441.7265, forS: 0.7819 }
