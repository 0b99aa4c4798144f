# Verdict: excused: frequency-preserved, return-to-midpoint, latch-before-reframe, boot-within-bound, counters-within-bound
# A link is stalled from power-on until after the boot should have ended.
version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -3.04, 1: -3.04 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 25, jitterFrames: 0 }
boot: { skewMs: 855, startsMs: { 0: 478, 1: 299 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 4808, pollJitterUs: 0, schedule: fixed }
seed: 547027
faults:
  - { kind: link-stall, from: 0, to: 1, atS: 0, forS: 11.0745 }
  - { kind: drift, node: 1, ppm: 0.2159, overS: 3.692, atS: 6.792 }
