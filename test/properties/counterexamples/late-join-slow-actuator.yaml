# A node that reboots during the dwell must not reframe after its neighbours have handed over.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 4, bothWays: true }
    - { from: 4, to: 3, bothWays: true }
    - { from: 3, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
    - { from: 4, to: 0, bothWays: true }
    - { from: 4, to: 1, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm: { 0: -100, 1: 100, 2: -100, 3: 100, 4: -100 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 32 }
boot: { skewMs: 0 }
actuator: { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 63 }
controller: { strategy: reframe, pollUs: 50000, gain: 2e-9 }
seed: 662039
faults:
  - { kind: polls-missed, node: 4, afterBootS: 44.36 }
  - { kind: node-down, node: 2, atS: 44.36, forS: 0.2114 }
