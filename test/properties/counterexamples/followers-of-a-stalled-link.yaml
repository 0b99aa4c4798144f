# Verdict: excused: frequency-preserved, return-to-midpoint, latch-before-reframe, boot-within-bound
# A cable is dead from power-on, and then a one-way link that others depend on stalls.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 4, latencyNs: 1867 }
    - { from: 4, to: 2, latencyNs: 196 }
    - { from: 4, to: 1, latencyNs: 3109 }
    - { from: 1, to: 4, latencyNs: 9717 }
    - { from: 2, to: 0, latencyNs: 1867 }
    - { from: 0, to: 3, latencyNs: 196 }
    - { from: 3, to: 0, latencyNs: 3109 }
    - { from: 3, to: 4, latencyNs: 9717 }
    - { from: 4, to: 3, latencyNs: 1867 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -19.25, 1: -0.25, 2: 2.5, 3: 21.5, 4: 24.25 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 0, schedule: planned }
seed: 79624
faults:
  - { kind: link-stall, from: 4, to: 1, afterBootS: 0.103, forS: 0.22820000000000001 }
  - { kind: link-down, from: 2, to: 4, bothWays: true, atS: 0 }
