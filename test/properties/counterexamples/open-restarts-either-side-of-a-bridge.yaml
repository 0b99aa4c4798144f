version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
    - { from: 3, to: 4, bothWays: true }
    - { from: 3, to: 5, bothWays: true }
    - { from: 4, to: 5, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, wanderPpb: 0, warmUpPpm: 0, warmUpS: 120 }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1000, pollJitterUs: 0 }
seed: 373
faults:
  - { kind: drift, node: 0, ppm: -19.469301832141355, overS: 491.33764060020184, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -19.469301832141355, overS: 491.33764060020184, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 19.469301832141355, overS: 491.33764060020184, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 19.469301832141355, overS: 491.33764060020184, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -19.469301832141355, overS: 491.33764060020184, afterBootS: 0 }
  - { kind: controller-restart, node: 2, afterBootS: 149.09633305050258 }
  - { kind: controller-restart, node: 4, afterBootS: 430.1272003984014 }
