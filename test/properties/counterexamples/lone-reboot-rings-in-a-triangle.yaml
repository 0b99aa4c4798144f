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
    tolerancePpm: 25,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: -25, 1: 25, 2: -25 },
    warmUpsPpm: { 0: -0.5, 1: 0.5, 2: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 21, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 16,
    errorPercent: 1,
    delayUs: 100,
    errorsPercent: { 0: 1, 1: 1, 2: 1 },
  }
controller: { strategy: reframe, pollUs: 3200, pollJitterUs: 40 }
seed: 779262
faults:
  - { kind: node-down, node: 1, afterBootS: 0, forS: 0.000128 }
  - { kind: drift, node: 0, ppm: -1.0088, overS: 38.8, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 1.0088, overS: 38.8, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -1.0088, overS: 38.8, afterBootS: 0 }
