# Verdict: held
# A cable stalls for good, and more links fail in what is left, in buffers of 16 frames.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 4, bothWays: true }
    - { from: 4, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 5, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: 1, 1: 1, 2: -1, 3: 1, 4: -1, 5: -1 },
    warmUpsPpm: { 0: -2, 1: -2, 2: 2, 3: -2, 4: 2, 5: 2 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 17, startsMs: { 0: 17, 1: 0, 2: 0, 3: 0, 4: 0, 5: 17 } }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 50,
    maxStepsPerPoll: 128,
    errorPercent: 1,
    delayUs: 60,
    errorsPercent: { 0: -1, 1: -1, 2: -1, 3: -1, 4: 1, 5: 1 },
  }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 40, schedule: planned }
seed: 831101
faults:
  - { kind: link-stall, from: 4, to: 3, bothWays: true, afterBootS: 0.00504 }
  - { kind: link-stall, from: 2, to: 4, afterBootS: 0.00504, forS: 0.101 }
  - { kind: drift, node: 5, ppm: -0.0262, overS: 0, afterBootS: 0.13244 }
  - { kind: link-down, from: 5, to: 1, afterBootS: 0.21244, forS: 0.2314 }
