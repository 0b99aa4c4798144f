version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 2, to: 4, bothWays: true }
    - { from: 4, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 6, bothWays: true }
    - { from: 6, to: 3, bothWays: true }
    - { from: 3, to: 5, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: 8, 2: -8, 3: 8, 4: -8, 5: 8, 6: -8 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1545, startsMs: { 0: 1545, 1: 0, 2: 0, 3: 0, 4: 1545, 5: 1545, 6: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 2000, pollJitterUs: 0, schedule: planned, gain: 4e-8 }
seed: 248395
faults:
  - { kind: link-down, from: 4, to: 0, bothWays: true, afterBootS: 0.05474, forS: 0.004 }
  - { kind: link-down, from: 0, to: 1, afterBootS: 0.06196, forS: 0.00336 }
  - { kind: link-down, from: 0, to: 1, afterBootS: 0.12006, forS: 0.004 }
  - { kind: link-down, from: 1, to: 0, bothWays: true, afterBootS: 0.24156, forS: 0.00152 }
  - { kind: link-down, from: 0, to: 1, afterBootS: 0.38958, forS: 0.00324 }
  - { kind: link-down, from: 6, to: 1, afterBootS: 0.40892, forS: 0.004 }
  - { kind: link-down, from: 3, to: 5, bothWays: true, afterBootS: 0.51113, forS: 0.004 }
  - { kind: drift, node: 0, ppm: -0.825742, overS: 9.278, atS: 0 }
  - { kind: drift, node: 1, ppm: 0.825742, overS: 9.278, atS: 0 }
  - { kind: drift, node: 2, ppm: -0.825742, overS: 9.278, atS: 0 }
  - { kind: drift, node: 3, ppm: 0.825742, overS: 9.278, atS: 0 }
  - { kind: drift, node: 4, ppm: -0.825742, overS: 9.278, atS: 0 }
  - { kind: drift, node: 5, ppm: 0.825742, overS: 9.278, atS: 0 }
  - { kind: drift, node: 6, ppm: -0.825742, overS: 9.278, atS: 0 }
