# Verdict: excused: others-keep-carrying
# A step stops one link of a cable while the other moves on, which shifts the frequency for good.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 3, to: 0 }
    - { from: 0, to: 6 }
    - { from: 6, to: 2 }
    - { from: 2, to: 1 }
    - { from: 1, to: 5 }
    - { from: 5, to: 3 }
    - { from: 5, to: 4, bothWays: true }
    - { from: 3, to: 6 }
    - { from: 3, to: 2 }
    - { from: 0, to: 3 }
    - { from: 0, to: 2 }
    - { from: 6, to: 3 }
    - { from: 6, to: 0 }
    - { from: 2, to: 3 }
    - { from: 2, to: 0 }
    - { from: 2, to: 6 }
    - { from: 1, to: 4 }
    - { from: 5, to: 1 }
    - { from: 4, to: 1 }
    - { from: 5, to: 6 }
    - { from: 2, to: 4 }
    - { from: 0, to: 1 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 120,
    cyclePpm: 0,
    cycleS: 100,
    offsetsPpm: { 0: -100, 1: -100, 2: -100, 3: -100, 4: -100, 5: -100, 6: -100 },
    driftPpm: 20,
    warmUpsPpm: { 0: 2, 1: 2, 2: 2, 3: 2, 4: 2, 5: 2, 6: 2 },
  }
links:
  {
    latencyNs: 300,
    bufferFrames: 60,
    counterBits: 32,
    jitterFrames: 0,
    stamped: false,
    latencyErrorFrames: 0,
  }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 180,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: -5, 1: -5, 2: 5, 3: 5, 4: 5, 5: -5, 6: -5 },
  }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 10, schedule: planned }
seed: 20439
faults:
  - { kind: node-down, node: 3, afterBootS: 0.7659, forS: 73.467, everyS: 132.4, times: 2 }
  - { kind: drift, node: 0, ppm: 0.359, overS: 0, afterBootS: 177.7659 }
