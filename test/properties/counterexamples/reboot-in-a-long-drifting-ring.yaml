version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
  links:
    - { from: 8, to: 15, bothWays: true }
    - { from: 15, to: 1, bothWays: true }
    - { from: 1, to: 9, bothWays: true }
    - { from: 9, to: 14, bothWays: true }
    - { from: 14, to: 5, bothWays: true }
    - { from: 5, to: 16, bothWays: true }
    - { from: 16, to: 7, bothWays: true }
    - { from: 7, to: 11, bothWays: true }
    - { from: 11, to: 12, bothWays: true }
    - { from: 12, to: 0, bothWays: true }
    - { from: 0, to: 3, bothWays: true }
    - { from: 3, to: 2, bothWays: true }
    - { from: 2, to: 4, bothWays: true }
    - { from: 4, to: 10, bothWays: true }
    - { from: 10, to: 13, bothWays: true }
    - { from: 13, to: 6, bothWays: true }
    - { from: 6, to: 8, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0.5,
    warmUpPpm: 0.5,
    warmUpS: 600,
    offsetsPpm:
      {
        0: -25,
        1: 25,
        2: -25,
        3: -25,
        4: -25,
        5: 25,
        6: 25,
        7: -25,
        8: 25,
        9: 25,
        10: -25,
        11: -25,
        12: -25,
        13: -25,
        14: 25,
        15: 25,
        16: 25,
      },
    warmUpsPpm:
      {
        0: -0.5,
        1: 0.5,
        2: -0.5,
        3: -0.5,
        4: -0.5,
        5: 0.5,
        6: 0.5,
        7: -0.5,
        8: 0.5,
        9: 0.5,
        10: -0.5,
        11: -0.5,
        12: -0.5,
        13: -0.5,
        14: 0.5,
        15: 0.5,
        16: 0.5,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot:
  {
    skewMs: 1612,
    startsMs:
      {
        0: 0,
        1: 0,
        2: 0,
        3: 0,
        4: 0,
        5: 0,
        6: 0,
        7: 0,
        8: 0,
        9: 0,
        10: 0,
        11: 0,
        12: 0,
        13: 0,
        14: 0,
        15: 0,
        16: 0,
      },
  }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 11,
    errorPercent: 1,
    delayUs: 0,
    errorsPercent:
      {
        0: -1,
        1: -1,
        2: -1,
        3: -1,
        4: -1,
        5: -1,
        6: -1,
        7: -1,
        8: -1,
        9: -1,
        10: -1,
        11: -1,
        12: -1,
        13: -1,
        14: -1,
        15: -1,
        16: -1,
      },
  }
controller: { strategy: reframe, pollUs: 18667, pollJitterUs: 10 }
seed: 136301
faults:
  - { kind: node-down, node: 12, afterBootS: 42.654, forS: 0.4839 }
  - { kind: drift, node: 0, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 10, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 11, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 12, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 13, ppm: -0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 14, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 15, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
  - { kind: drift, node: 16, ppm: 0.6918834, overS: 83.46, afterBootS: 0 }
