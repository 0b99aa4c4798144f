version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 5, to: 0, bothWays: true, latencyNs: 3057 }
    - { from: 0, to: 7, bothWays: true, latencyNs: 3057 }
    - { from: 7, to: 4, bothWays: true, latencyNs: 3057 }
    - { from: 4, to: 8, bothWays: true, latencyNs: 3057 }
    - { from: 8, to: 9, bothWays: true, latencyNs: 3057 }
    - { from: 9, to: 6, bothWays: true, latencyNs: 3057 }
    - { from: 6, to: 2, bothWays: true, latencyNs: 3057 }
    - { from: 2, to: 3, bothWays: true, latencyNs: 3057 }
    - { from: 3, to: 1, bothWays: true, latencyNs: 3057 }
    - { from: 1, to: 5, bothWays: true, latencyNs: 3057 }
    - { from: 9, to: 0, bothWays: true, latencyNs: 3057 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm:
      { 0: -100, 1: 100, 2: 100, 3: 100, 4: -100, 5: 100, 6: 100, 7: -100, 8: -100, 9: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 2000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0, schedule: fixed }
seed: 847542
faults:
  - { kind: node-down, node: 9, afterBootS: 1639.556, forS: 15.96 }
  - { kind: actuator-stuck, node: 9, afterBootS: 1639.8752, forS: 0.09 }
  - { kind: node-down, node: 9, atS: 184.8, forS: 0.023 }
  - { kind: node-down, node: 9, afterBootS: 3295.072, forS: 0.1 }
  - { kind: drift, node: 0, ppm: -1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: -1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: -1.45878, overS: 3558, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: 1.45878, overS: 3558, afterBootS: 0 }
