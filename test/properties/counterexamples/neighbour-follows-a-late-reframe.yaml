version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 4306, pollJitterUs: 0 }
seed: 39819
faults:
  - { kind: link-stall, from: 2, to: 1, afterBootS: 0.125, forS: 0.005598 }
  - { kind: node-down, node: 1, afterBootS: 0.9447, forS: 0.254054 }
  - { kind: node-down, node: 0, atS: 0, forS: 62.981 }
  - { kind: drift, node: 0, ppm: 0.5283373000000001, overS: 79.93, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.5283373000000001, overS: 79.93, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.5283373000000001, overS: 79.93, afterBootS: 0 }
