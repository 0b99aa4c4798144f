# Verdict: excused: no-data-before-centring
# A node's actuator is stuck as it reboots, and comes free with the correction wound up.
version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -1, 1: -1, 2: 1, 3: -1 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 600, pollJitterUs: 0, centring: reframe }
seed: 418487
faults:
  - { kind: link-stall, from: 0, to: 3, bothWays: true, afterBootS: 0.06136, forS: 2.4e-8 }
  - { kind: node-down, node: 0, afterBootS: 2.45036, forS: 0.0012 }
  - { kind: link-stall, from: 0, to: 1, afterBootS: 2.451548, forS: 0.0048 }
  - { kind: actuator-stuck, node: 0, afterBootS: 2.481308, forS: 1.717 }
