# Verdict: excused: frequency-preserved, return-to-midpoint, latch-before-reframe, boot-within-bound
# A link drops in the boot of a network with long skew and a slow actuator.
version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 3, bothWays: true }
    - { from: 2, to: 1 }
    - { from: 1, to: 0 }
    - { from: 0, to: 3 }
    - { from: 3, to: 1 }
    - { from: 1, to: 2 }
    - { from: 1, to: 3 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: -100 },
  }
links: { latencyNs: 300, bufferFrames: 24, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1910, startsMs: { 0: 0, 1: 1910, 2: 0, 3: 1910 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 40, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0, schedule: fixed }
seed: 661484
faults:
  - { kind: link-down, from: 1, to: 0, atS: 81.27, forS: 0.1 }
