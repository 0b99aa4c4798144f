# Verdict: excused: frequency-preserved, return-to-midpoint, no-data-before-centring, latch-before-reframe, boot-within-bound
# One node misses its polls through the whole lock, and another's actuator sticks.
version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
    - { from: 3, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100, 2: 100, 3: -100 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7050, pollJitterUs: 0, schedule: planned }
seed: 11271
faults:
  - { kind: polls-missed, node: 2, atS: 0.06708, forS: 3.354 }
  - { kind: actuator-stuck, node: 3, atS: 0.16768, forS: 0.0141 }
  - { kind: link-stall, from: 3, to: 1, bothWays: true, afterBootS: 0.00141, forS: 0.01255 }
  - { kind: polls-missed, node: 1, afterBootS: 0.29696, forS: 0.0141 }
