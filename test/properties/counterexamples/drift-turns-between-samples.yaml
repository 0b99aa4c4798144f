version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 55, 1: -73 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 203, startsMs: { 0: 26, 1: 52 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 6070, pollJitterUs: 0, schedule: planned }
seed: 860731
faults:
  - { kind: drift, node: 0, ppm: -5.33, overS: 1.456, afterBootS: 0.152, forS: 1.31 }
  - { kind: controller-restart, node: 1, afterBootS: 0.01456, forS: 4.368 }
  - { kind: actuator-stuck, node: 1, afterBootS: 4.38256, forS: 0.1734 }
  - { kind: actuator-stuck, node: 0, afterBootS: 4.61068, forS: 0.01105 }
  - { kind: link-stall, from: 0, to: 1, afterBootS: 0 }
