# A link that rejoins off centre must not make the frequency walk against a nudge.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  links:
    - { from: 15, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 3 }
    - { from: 3, to: 4, bothWays: true }
    - { from: 4, to: 5 }
    - { from: 5, to: 6 }
    - { from: 6, to: 13 }
    - { from: 13, to: 7 }
    - { from: 7, to: 8, bothWays: true }
    - { from: 8, to: 9 }
    - { from: 9, to: 10, bothWays: true }
    - { from: 10, to: 11 }
    - { from: 11, to: 12, bothWays: true }
    - { from: 12, to: 14, bothWays: true }
    - { from: 14, to: 15, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm:
      {
        0: -100,
        1: -100,
        2: -100,
        3: -100,
        4: 100,
        5: -100,
        6: -100,
        7: 100,
        8: 100,
        9: -100,
        10: -100,
        11: -100,
        12: -100,
        13: -100,
        14: 100,
        15: -100,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot:
  {
    skewMs: 9,
    startsMs:
      {
        0: 9,
        1: 9,
        2: 0,
        3: 0,
        4: 9,
        5: 0,
        6: 9,
        7: 0,
        8: 9,
        9: 9,
        10: 9,
        11: 0,
        12: 0,
        13: 9,
        14: 0,
        15: 9,
      },
  }
actuator: { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 1100 }
controller: { strategy: reframe, pollUs: 50000 }
seed: 913624
faults:
  - { kind: link-down, from: 1, to: 2, afterBootS: 177.8, forS: 304 }
  - { kind: actuator-stuck, node: 11, atS: 223.3, forS: 0.088 }
  - { kind: polls-missed, node: 11, afterBootS: 45.49 }
  - { kind: link-stall, from: 11, to: 12, afterBootS: 0, forS: 254.3 }
