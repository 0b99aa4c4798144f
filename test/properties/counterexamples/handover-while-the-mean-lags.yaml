version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: 42, 1: -144, 2: -132 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 4, errorPercent: 1, delayUs: 0 }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 40, schedule: planned }
seed: 797264
faults:
  - { kind: controller-restart, node: 1, atS: 0.1456, forS: 0.000624 }
  - { kind: drift, node: 1, ppm: -0.129, overS: 0, afterBootS: 3.421 }
  - { kind: polls-missed, node: 2, afterBootS: 3.5332, forS: 0.6114 }
  - { kind: drift, node: 2, ppm: -22.9257, overS: 3.639, afterBootS: 4.3256 }
