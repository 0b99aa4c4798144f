# Islands that are closing must not be judged by a group that they cannot reach.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 6, to: 1 }
    - { from: 1, to: 8 }
    - { from: 8, to: 4 }
    - { from: 4, to: 5 }
    - { from: 5, to: 6 }
    - { from: 5, to: 7, bothWays: true }
    - { from: 7, to: 2 }
    - { from: 2, to: 9 }
    - { from: 9, to: 0 }
    - { from: 0, to: 3 }
    - { from: 3, to: 7 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm:
      { 0: 100, 1: -100, 2: 100, 3: -100, 4: 100, 5: -100, 6: 100, 7: -100, 8: 100, 9: -100 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 8429 }
seed: 460918
faults:
  - { kind: link-down, from: 6, to: 1, afterBootS: 2.13, forS: 7.03 }
  - { kind: node-down, node: 1, afterBootS: 15.76, forS: 38.98 }
  - { kind: link-stall, from: 6, to: 1, atS: 0.426 }
  - { kind: polls-missed, node: 5, afterBootS: 23.43, forS: 21.73 }
  - { kind: node-down, node: 5, afterBootS: 0 }
