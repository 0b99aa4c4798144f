version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 5, bothWays: true }
    - { from: 5, to: 0, bothWays: true }
    - { from: 0, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100, 2: -100, 3: -100, 4: -100, 5: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 13, startsMs: { 0: 13, 1: 13, 2: 13, 3: 13, 4: 13, 5: 13 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 7, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 17087, pollJitterUs: 0 }
seed: 345352
faults:
  - { kind: drift, node: 0, ppm: -33.4718, overS: 42.05, afterBootS: 12.61 }
  - { kind: controller-restart, node: 4, afterBootS: 54.66257, forS: 0.0974 }
  - { kind: actuator-stuck, node: 4, atS: 0, forS: 34.48 }
  - { kind: node-down, node: 5, afterBootS: 9.251, forS: 126.14699999999999 }
  - { kind: node-down, node: 5, afterBootS: 135.601, forS: 16.4 }
