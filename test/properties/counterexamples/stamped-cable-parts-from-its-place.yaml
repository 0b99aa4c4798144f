# Verdict: excused: others-keep-carrying
# With no jitter, the rounding that a pulled cable leaves behind moves its two ends apart.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
  links:
    - { from: 6, to: 2, latencyNs: 2550 }
    - { from: 2, to: 6, latencyNs: 1894 }
    - { from: 2, to: 7, latencyNs: 2483 }
    - { from: 7, to: 2, latencyNs: 1458 }
    - { from: 7, to: 12, latencyNs: 9117 }
    - { from: 12, to: 7, latencyNs: 6230 }
    - { from: 12, to: 11, latencyNs: 8016 }
    - { from: 11, to: 12, latencyNs: 1816 }
    - { from: 11, to: 4, latencyNs: 3439 }
    - { from: 4, to: 11, latencyNs: 1834 }
    - { from: 4, to: 10, latencyNs: 4142 }
    - { from: 10, to: 4, latencyNs: 6883 }
    - { from: 10, to: 0, latencyNs: 1125 }
    - { from: 0, to: 10, latencyNs: 2550 }
    - { from: 0, to: 14, latencyNs: 1894 }
    - { from: 14, to: 0, latencyNs: 2483 }
    - { from: 14, to: 9, latencyNs: 1458 }
    - { from: 9, to: 14, latencyNs: 9117 }
    - { from: 9, to: 13, latencyNs: 6230 }
    - { from: 13, to: 9, latencyNs: 8016 }
    - { from: 13, to: 8, latencyNs: 1816 }
    - { from: 8, to: 13, latencyNs: 3439 }
    - { from: 8, to: 3, latencyNs: 1834 }
    - { from: 3, to: 8, latencyNs: 4142 }
    - { from: 3, to: 5, latencyNs: 6883 }
    - { from: 5, to: 3, latencyNs: 1125 }
    - { from: 5, to: 1, latencyNs: 2550 }
    - { from: 1, to: 5, latencyNs: 1894 }
    - { from: 1, to: 6, latencyNs: 2483 }
    - { from: 6, to: 1, latencyNs: 1458 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    cyclePpm: 0,
    cycleS: 600,
    offsetsPpm:
      {
        0: 8,
        1: -8,
        2: -8,
        3: -8,
        4: 8,
        5: -8,
        6: -8,
        7: -8,
        8: -8,
        9: 8,
        10: 8,
        11: 8,
        12: 8,
        13: -8,
        14: 8,
      },
    driftPpm: 16,
  }
links:
  {
    latencyNs: 300,
    bufferFrames: 32,
    counterBits: 29,
    jitterFrames: 0,
    stamped: true,
    latencyErrorFrames: 0,
  }
boot:
  {
    skewMs: 188,
    startsMs:
      {
        0: 188,
        1: 188,
        2: 0,
        3: 188,
        4: 188,
        5: 0,
        6: 0,
        7: 0,
        8: 188,
        9: 188,
        10: 188,
        11: 188,
        12: 188,
        13: 0,
        14: 188,
      },
  }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 17889, pollJitterUs: 0, schedule: fixed }
seed: 706628
faults:
  - { kind: drift, node: 10, ppm: 0.01068, overS: 0, afterBootS: 0 }
  - { kind: link-down, from: 13, to: 9, bothWays: true, afterBootS: 0.00519, forS: 1.531 }
  - { kind: node-down, node: 9, afterBootS: 242.46959 }
