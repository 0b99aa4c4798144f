# Verdict: excused: frequency-preserved, return-to-midpoint, boot-within-bound, counters-within-bound
# One controller starts a little after its counters, in a boot that a step disturbs.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 4, to: 0 }
    - { from: 0, to: 6 }
    - { from: 6, to: 5 }
    - { from: 5, to: 1 }
    - { from: 1, to: 2 }
    - { from: 2, to: 3 }
    - { from: 3, to: 4 }
    - { from: 4, to: 6 }
    - { from: 4, to: 5 }
    - { from: 4, to: 1 }
    - { from: 4, to: 2 }
    - { from: 4, to: 3 }
    - { from: 0, to: 4 }
    - { from: 0, to: 5 }
    - { from: 0, to: 1 }
    - { from: 0, to: 2 }
    - { from: 0, to: 3 }
    - { from: 6, to: 4 }
    - { from: 6, to: 0 }
    - { from: 6, to: 1 }
    - { from: 6, to: 2 }
    - { from: 6, to: 3 }
    - { from: 5, to: 4 }
    - { from: 5, to: 0 }
    - { from: 5, to: 6 }
    - { from: 5, to: 2 }
    - { from: 5, to: 3 }
    - { from: 1, to: 4 }
    - { from: 1, to: 0 }
    - { from: 1, to: 6 }
    - { from: 1, to: 5 }
    - { from: 1, to: 3 }
    - { from: 2, to: 4 }
    - { from: 2, to: 0 }
    - { from: 2, to: 6 }
    - { from: 2, to: 5 }
    - { from: 2, to: 1 }
    - { from: 3, to: 0 }
    - { from: 3, to: 6 }
    - { from: 3, to: 5 }
    - { from: 3, to: 1 }
    - { from: 3, to: 2 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 25, 1: 25, 2: 25, 3: -25, 4: -25, 5: -25, 6: 25 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 5113, pollJitterUs: 0 }
seed: 37063
faults:
  - { kind: link-down, from: 4, to: 6, bothWays: true, afterBootS: 0.159, forS: 0.010226 }
  - { kind: drift, node: 5, ppm: 5.15, overS: 0, atS: 0 }
  - { kind: link-down, from: 2, to: 5, bothWays: true, afterBootS: 0.328226, forS: 1.307 }
  - { kind: node-down, node: 5, afterBootS: 0.0132 }
  - { kind: polls-missed, node: 2, atS: 0, forS: 0.132 }
