version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 3, to: 0, bothWays: true }
    - { from: 0, to: 5, bothWays: true }
    - { from: 5, to: 1, bothWays: true }
    - { from: 1, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -25, 1: -25, 2: -25, 3: -25, 4: 25, 5: 25 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller:
  { strategy: reframe, pollUs: 2794, pollJitterUs: 0, schedule: planned, centring: reframe }
seed: 201328
faults:
  - { kind: link-stall, from: 2, to: 3, afterBootS: 0.115, forS: 0.089408 }
  - { kind: drift, node: 2, ppm: -2.868, overS: 0, afterBootS: 0.15523 }
  - { kind: drift, node: 3, ppm: -0.24470800000000004, overS: 0.934, atS: 0.01868 }
  - { kind: node-down, node: 4, afterBootS: 2.994408 }
  - { kind: actuator-stuck, node: 1, afterBootS: 3.020858, forS: 0.089408 }
