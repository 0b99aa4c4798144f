version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  links:
    - { from: 12, to: 10 }
    - { from: 10, to: 6 }
    - { from: 6, to: 4 }
    - { from: 4, to: 7 }
    - { from: 7, to: 5 }
    - { from: 5, to: 9 }
    - { from: 9, to: 15 }
    - { from: 15, to: 0 }
    - { from: 0, to: 11 }
    - { from: 11, to: 13 }
    - { from: 13, to: 14 }
    - { from: 14, to: 1 }
    - { from: 1, to: 3 }
    - { from: 3, to: 2 }
    - { from: 2, to: 8 }
    - { from: 8, to: 12 }
    - { from: 8, to: 7 }
    - { from: 0, to: 6 }
    - { from: 4, to: 10 }
    - { from: 1, to: 15 }
    - { from: 2, to: 1 }
    - { from: 1, to: 13 }
    - { from: 11, to: 14 }
    - { from: 13, to: 2 }
    - { from: 4, to: 0 }
    - { from: 12, to: 14 }
    - { from: 15, to: 2 }
    - { from: 8, to: 5 }
    - { from: 5, to: 13 }
    - { from: 10, to: 9 }
    - { from: 12, to: 11 }
    - { from: 0, to: 5 }
    - { from: 13, to: 3 }
    - { from: 0, to: 15 }
    - { from: 14, to: 5 }
    - { from: 15, to: 7 }
    - { from: 0, to: 1 }
    - { from: 12, to: 15 }
    - { from: 6, to: 11 }
    - { from: 9, to: 1 }
    - { from: 14, to: 12 }
    - { from: 8, to: 9 }
    - { from: 6, to: 0 }
    - { from: 12, to: 2 }
    - { from: 0, to: 3 }
    - { from: 0, to: 8 }
    - { from: 4, to: 6 }
    - { from: 13, to: 11 }
    - { from: 13, to: 5 }
    - { from: 14, to: 8 }
    - { from: 7, to: 2 }
    - { from: 7, to: 15 }
    - { from: 6, to: 8 }
    - { from: 2, to: 11 }
    - { from: 4, to: 12 }
    - { from: 7, to: 12 }
    - { from: 12, to: 9 }
    - { from: 11, to: 6 }
    - { from: 5, to: 10 }
    - { from: 5, to: 11 }
    - { from: 12, to: 4 }
    - { from: 2, to: 15 }
    - { from: 11, to: 5 }
    - { from: 1, to: 0 }
    - { from: 7, to: 0 }
    - { from: 6, to: 13 }
    - { from: 15, to: 12 }
    - { from: 10, to: 15 }
    - { from: 14, to: 4 }
    - { from: 5, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm:
      {
        0: -100,
        1: -100,
        2: -100,
        3: -100,
        4: 100,
        5: 100,
        6: 100,
        7: -100,
        8: -100,
        9: -100,
        10: 100,
        11: -100,
        12: 100,
        13: -100,
        14: 100,
        15: -100,
      },
    warmUpsPpm:
      {
        0: -2,
        1: -2,
        2: -2,
        3: -2,
        4: 2,
        5: 2,
        6: 2,
        7: -2,
        8: -2,
        9: -2,
        10: 2,
        11: -2,
        12: 2,
        13: -2,
        14: 2,
        15: -2,
      },
  }
links: { latencyNs: 300, bufferFrames: 3278, counterBits: 30, jitterFrames: 2 }
boot:
  {
    skewMs: 1815,
    startsMs:
      {
        0: 0,
        1: 1815,
        2: 1815,
        3: 0,
        4: 1815,
        5: 0,
        6: 1815,
        7: 1815,
        8: 0,
        9: 1815,
        10: 0,
        11: 1815,
        12: 1815,
        13: 0,
        14: 1815,
        15: 0,
      },
  }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 10000,
    errorPercent: 5,
    delayUs: 60,
    errorsPercent:
      {
        0: 5,
        1: 5,
        2: -5,
        3: 5,
        4: -5,
        5: 5,
        6: 5,
        7: -5,
        8: 5,
        9: -5,
        10: 5,
        11: 5,
        12: -5,
        13: 5,
        14: -5,
        15: 5,
      },
  }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 10, schedule: fixed }
seed: 582544
faults:
  - { kind: actuator-stuck, node: 15, atS: 0, forS: 108.186 }
