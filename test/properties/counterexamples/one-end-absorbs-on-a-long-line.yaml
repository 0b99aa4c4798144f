version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  links:
    - { from: 6, to: 9, bothWays: true, latencyNs: 9984 }
    - { from: 9, to: 7, bothWays: true, latencyNs: 9984 }
    - { from: 7, to: 4, bothWays: true, latencyNs: 9984 }
    - { from: 4, to: 0, bothWays: true, latencyNs: 9984 }
    - { from: 0, to: 10, bothWays: true, latencyNs: 9984 }
    - { from: 10, to: 11, bothWays: true, latencyNs: 9984 }
    - { from: 11, to: 2, bothWays: true, latencyNs: 9984 }
    - { from: 2, to: 3, bothWays: true, latencyNs: 9984 }
    - { from: 3, to: 8, bothWays: true, latencyNs: 9984 }
    - { from: 8, to: 5, bothWays: true, latencyNs: 9984 }
    - { from: 5, to: 1, bothWays: true, latencyNs: 9984 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm:
      {
        0: 200,
        1: -200,
        2: -200,
        3: -200,
        4: 200,
        5: -200,
        6: 200,
        7: 200,
        8: -200,
        9: 200,
        10: 200,
        11: -200,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 120, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0, schedule: planned }
seed: 862589
faults:
  - { kind: actuator-stuck, node: 10, afterBootS: 94.73, forS: 0.1 }
  - { kind: drift, node: 0, ppm: 0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: -0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: 0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 10, ppm: 0.45486, overS: 433.2, afterBootS: 0 }
  - { kind: drift, node: 11, ppm: -0.45486, overS: 433.2, afterBootS: 0 }
