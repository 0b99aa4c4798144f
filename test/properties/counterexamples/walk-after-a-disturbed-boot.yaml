version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
  links:
    - { from: 6, to: 5, latencyNs: 8898 }
    - { from: 5, to: 6, latencyNs: 5104 }
    - { from: 5, to: 12, latencyNs: 7154 }
    - { from: 12, to: 5, latencyNs: 8148 }
    - { from: 12, to: 6, latencyNs: 1597157 }
    - { from: 6, to: 12, latencyNs: 7868 }
    - { from: 12, to: 11, latencyNs: 5487 }
    - { from: 11, to: 12, latencyNs: 3755 }
    - { from: 11, to: 6, latencyNs: 8898 }
    - { from: 6, to: 11, latencyNs: 5104 }
    - { from: 12, to: 9, latencyNs: 7154 }
    - { from: 9, to: 12, latencyNs: 8148 }
    - { from: 9, to: 11, latencyNs: 1597157 }
    - { from: 11, to: 9, latencyNs: 7868 }
    - { from: 9, to: 7, latencyNs: 5487 }
    - { from: 7, to: 9, latencyNs: 3755 }
    - { from: 11, to: 1, latencyNs: 8898 }
    - { from: 1, to: 11, latencyNs: 5104 }
    - { from: 1, to: 7, latencyNs: 7154 }
    - { from: 7, to: 1, latencyNs: 8148 }
    - { from: 1, to: 3, latencyNs: 1597157 }
    - { from: 3, to: 1, latencyNs: 7868 }
    - { from: 1, to: 0, latencyNs: 5487 }
    - { from: 0, to: 1, latencyNs: 3755 }
    - { from: 0, to: 7, latencyNs: 8898 }
    - { from: 7, to: 0, latencyNs: 5104 }
    - { from: 3, to: 13, latencyNs: 7154 }
    - { from: 13, to: 3, latencyNs: 8148 }
    - { from: 13, to: 0, latencyNs: 1597157 }
    - { from: 0, to: 13, latencyNs: 7868 }
    - { from: 3, to: 4, latencyNs: 5487 }
    - { from: 4, to: 3, latencyNs: 3755 }
    - { from: 4, to: 10, latencyNs: 8898 }
    - { from: 10, to: 4, latencyNs: 5104 }
    - { from: 10, to: 0, latencyNs: 7154 }
    - { from: 0, to: 10, latencyNs: 8148 }
    - { from: 13, to: 2, latencyNs: 1597157 }
    - { from: 2, to: 13, latencyNs: 7868 }
    - { from: 2, to: 4, latencyNs: 5487 }
    - { from: 4, to: 2, latencyNs: 3755 }
    - { from: 10, to: 8, latencyNs: 8898 }
    - { from: 8, to: 10, latencyNs: 5104 }
    - { from: 8, to: 4, latencyNs: 7154 }
    - { from: 4, to: 8, latencyNs: 8148 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 600,
    offsetsPpm:
      {
        0: 0.25,
        1: -0.85,
        2: -0.43,
        3: -0.2,
        4: -0.53,
        5: 0.25,
        6: -0.85,
        7: -0.43,
        8: -0.2,
        9: -0.53,
        10: 0.25,
        11: -0.85,
        12: -0.43,
        13: -0.2,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 8, errorPercent: 1, delayUs: 60 }
controller: { strategy: reframe, pollUs: 19080, pollJitterUs: 40 }
seed: 690965
faults:
  - { kind: drift, node: 0, ppm: 0.925, overS: 0, afterBootS: 0, forS: 33.843 }
  - { kind: link-down, from: 4, to: 2, atS: 0 }
  - { kind: drift, node: 0, ppm: 0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 10, ppm: 0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 11, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 12, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
  - { kind: drift, node: 13, ppm: -0.35333600000000004, overS: 76.15, afterBootS: 0 }
