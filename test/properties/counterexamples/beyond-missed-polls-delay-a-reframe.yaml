version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
  links:
    - { from: 9, to: 0 }
    - { from: 0, to: 10 }
    - { from: 10, to: 5 }
    - { from: 5, to: 11 }
    - { from: 11, to: 2 }
    - { from: 2, to: 6 }
    - { from: 6, to: 9 }
    - { from: 6, to: 7 }
    - { from: 7, to: 1 }
    - { from: 1, to: 8 }
    - { from: 8, to: 3 }
    - { from: 3, to: 6 }
    - { from: 3, to: 4, bothWays: true }
    - { from: 4, to: 12 }
    - { from: 12, to: 13 }
    - { from: 13, to: 14 }
    - { from: 14, to: 4 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm:
      {
        0: -43,
        1: -37,
        2: 69,
        3: 93,
        4: -63,
        5: -43,
        6: -37,
        7: 69,
        8: 93,
        9: -63,
        10: -43,
        11: -37,
        12: 69,
        13: 93,
        14: -63,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot:
  {
    skewMs: 989,
    startsMs:
      {
        0: 89,
        1: 89,
        2: 89,
        3: 89,
        4: 89,
        5: 89,
        6: 89,
        7: 89,
        8: 89,
        9: 89,
        10: 89,
        11: 89,
        12: 89,
        13: 89,
        14: 89,
      },
  }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 40000, pollJitterUs: 0, schedule: fixed }
seed: 78639
faults:
  - { kind: polls-missed, node: 4, atS: 2.868, forS: 143.409 }
