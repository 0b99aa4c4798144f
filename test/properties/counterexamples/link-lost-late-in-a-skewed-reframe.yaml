# Verdict: excused: return-to-midpoint
# A node loses power late in the reframe of a boot with skew.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 3, to: 5, latencyNs: 8773 }
    - { from: 5, to: 3, latencyNs: 609 }
    - { from: 5, to: 4, latencyNs: 7914 }
    - { from: 4, to: 5, latencyNs: 584 }
    - { from: 4, to: 1, latencyNs: 341120 }
    - { from: 1, to: 4, latencyNs: 5010 }
    - { from: 1, to: 2, latencyNs: 5489 }
    - { from: 2, to: 1, latencyNs: 6785 }
    - { from: 2, to: 0, latencyNs: 7808 }
    - { from: 0, to: 2, latencyNs: 9129 }
    - { from: 0, to: 3, latencyNs: 1296134 }
    - { from: 3, to: 0, latencyNs: 5492 }
    - { from: 5, to: 0, latencyNs: 3190 }
    - { from: 0, to: 5, latencyNs: 9371 }
    - { from: 0, to: 4, latencyNs: 8024 }
    - { from: 4, to: 0, latencyNs: 3466 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100, 2: 100, 3: -100, 4: 100, 5: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1405, startsMs: { 0: 1405, 1: 1405, 2: 0, 3: 0, 4: 0, 5: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 8564, pollJitterUs: 0, schedule: fixed }
seed: 68448
faults:
  - { kind: node-down, node: 4, atS: 13.74, forS: 7.224 }
