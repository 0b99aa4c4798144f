version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 4, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
    - { from: 3, to: 5, bothWays: true }
    - { from: 4, to: 1 }
    - { from: 4, to: 2 }
    - { from: 0, to: 2 }
    - { from: 1, to: 4 }
    - { from: 2, to: 4 }
    - { from: 2, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100, 2: 100, 3: -100, 4: 100, 5: -100 },
    warmUpsPpm: { 0: 2, 1: 2, 2: 2, 3: -2, 4: 2, 5: -2 },
  }
links: { latencyNs: 300, bufferFrames: 20, counterBits: 25, jitterFrames: 0 }
boot: { skewMs: 1824, startsMs: { 0: 0, 1: 1824, 2: 0, 3: 0, 4: 0, 5: 1824 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7376, pollJitterUs: 0, schedule: planned }
seed: 395016
faults:
  - { kind: drift, node: 1, ppm: -0.133536, overS: 4.16, afterBootS: 2.246 }
  - { kind: link-down, from: 4, to: 0, bothWays: true, afterBootS: 6.532, forS: 12.4785 }
  - { kind: link-stall, from: 2, to: 3, afterBootS: 19.1365, forS: 0.250784 }
  - { kind: drift, node: 0, ppm: 0.9562589999999999, overS: 29.79, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.9562589999999999, overS: 29.79, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 0.9562589999999999, overS: 29.79, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -0.9562589999999999, overS: 29.79, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 0.9562589999999999, overS: 29.79, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -0.9562589999999999, overS: 29.79, afterBootS: 0 }
