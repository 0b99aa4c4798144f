# Rounding's friction must not stall the nudge between two long islands.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
  links:
    - { from: 9, to: 3, bothWays: true, latencyNs: 194 }
    - { from: 3, to: 0, bothWays: true, latencyNs: 194 }
    - { from: 0, to: 14, bothWays: true, latencyNs: 194 }
    - { from: 14, to: 10, bothWays: true, latencyNs: 194 }
    - { from: 10, to: 8, bothWays: true, latencyNs: 194 }
    - { from: 8, to: 7, bothWays: true, latencyNs: 194 }
    - { from: 7, to: 13, bothWays: true, latencyNs: 194 }
    - { from: 13, to: 1, bothWays: true, latencyNs: 194 }
    - { from: 1, to: 2, bothWays: true, latencyNs: 194 }
    - { from: 2, to: 11, bothWays: true, latencyNs: 194 }
    - { from: 11, to: 5, bothWays: true, latencyNs: 194 }
    - { from: 5, to: 6, bothWays: true, latencyNs: 194 }
    - { from: 6, to: 12, bothWays: true, latencyNs: 194 }
    - { from: 12, to: 4, bothWays: true, latencyNs: 194 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm:
      {
        0: 100,
        1: -100,
        2: -100,
        3: 100,
        4: -100,
        5: -100,
        6: -100,
        7: 100,
        8: 100,
        9: 100,
        10: 100,
        11: -100,
        12: -100,
        13: -100,
        14: 100,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot:
  {
    skewMs: 4,
    startsMs:
      {
        0: 4,
        1: 4,
        2: 4,
        3: 4,
        4: 0,
        5: 4,
        6: 0,
        7: 4,
        8: 4,
        9: 4,
        10: 4,
        11: 4,
        12: 0,
        13: 4,
        14: 0,
      },
  }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 28989 }
seed: 201818
faults:
  - { kind: node-down, node: 7, atS: 7.287, forS: 200.4 }
  - { kind: link-down, from: 7, to: 13, afterBootS: 4.858, forS: 247.8 }
