version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 4, to: 1, bothWays: true }
    - { from: 1, to: 5, bothWays: true }
    - { from: 5, to: 4, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
    - { from: 2, to: 8, bothWays: true }
    - { from: 8, to: 9, bothWays: true }
    - { from: 9, to: 2, bothWays: true }
    - { from: 9, to: 6, bothWays: true }
    - { from: 6, to: 3, bothWays: true }
    - { from: 3, to: 9, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 6, to: 7, bothWays: true }
    - { from: 7, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm:
      { 0: 100, 1: -100, 2: -100, 3: 100, 4: -100, 5: -100, 6: 100, 7: 100, 8: 100, 9: 100 },
    warmUpsPpm:
      { 0: -0.5, 1: 0.5, 2: 0.5, 3: -0.5, 4: 0.5, 5: 0.5, 6: -0.5, 7: -0.5, 8: -0.5, 9: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 54, counterBits: 32, jitterFrames: 2 }
boot:
  {
    skewMs: 1591,
    startsMs: { 0: 1591, 1: 0, 2: 1591, 3: 1591, 4: 0, 5: 1591, 6: 1591, 7: 0, 8: 1591, 9: 1591 },
  }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 100 }
controller: { strategy: reframe, pollUs: 4200, pollJitterUs: 10, schedule: planned }
seed: 792496
faults:
  - { kind: drift, node: 0, ppm: 8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: 8.358, overS: 210, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: 8.358, overS: 210, afterBootS: 0 }
