version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
  links:
    - { from: 10, to: 12 }
    - { from: 12, to: 0 }
    - { from: 0, to: 6 }
    - { from: 6, to: 8 }
    - { from: 8, to: 3 }
    - { from: 3, to: 9 }
    - { from: 9, to: 13 }
    - { from: 13, to: 11 }
    - { from: 11, to: 5, fromPort: a5, toPort: a11 }
    - { from: 11, to: 5, fromPort: b5, toPort: b11 }
    - { from: 5, to: 4, fromPort: a4, toPort: a5 }
    - { from: 5, to: 4, fromPort: b4, toPort: b5 }
    - { from: 4, to: 1 }
    - { from: 1, to: 2 }
    - { from: 2, to: 7 }
    - { from: 7, to: 10 }
    - { from: 0, to: 9 }
    - { from: 1, to: 13 }
    - { from: 7, to: 9 }
    - { from: 8, to: 10, fromPort: a10, toPort: a8 }
    - { from: 8, to: 10, fromPort: b10, toPort: b8 }
    - { from: 9, to: 11 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm:
      {
        0: -1,
        1: 1,
        2: 1,
        3: -1,
        4: 1,
        5: 1,
        6: -1,
        7: 1,
        8: -1,
        9: -1,
        10: -1,
        11: 1,
        12: -1,
        13: 1,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 13, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 38558, pollJitterUs: 0, schedule: fixed }
seed: 536214
faults:
  - { kind: node-down, node: 3, afterBootS: 1042.224, forS: 126.5985 }
  - { kind: drift, node: 9, ppm: -0.2309, overS: 0, afterBootS: 1042.224 }
  - { kind: drift, node: 0, ppm: -0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: -0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: -0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 10, ppm: -0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 11, ppm: 0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 12, ppm: -0.0373282, overS: 1274, afterBootS: 0 }
  - { kind: drift, node: 13, ppm: 0.0373282, overS: 1274, afterBootS: 0 }
