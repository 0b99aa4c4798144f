version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 6, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
    - { from: 2, to: 7, bothWays: true }
    - { from: 7, to: 5, bothWays: true }
    - { from: 5, to: 1, bothWays: true }
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 0, to: 6, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: -0.61, 1: -0.13, 2: 0.4, 3: -0.61, 4: -0.13, 5: 0.4, 6: -0.61, 7: -0.13 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 649, startsMs: { 0: 324, 1: 285, 2: 447, 3: 350, 4: 233, 5: 207, 6: 25, 7: 525 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 1, delayUs: 100 }
controller: { strategy: reframe, pollUs: 1200, pollJitterUs: 40 }
seed: 688051
faults:
  - { kind: drift, node: 0, ppm: -16.8, overS: 75, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -16.8, overS: 75, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 16.8, overS: 75, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -16.8, overS: 75, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -16.8, overS: 75, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 16.8, overS: 75, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -16.8, overS: 75, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: -16.8, overS: 75, afterBootS: 0 }
