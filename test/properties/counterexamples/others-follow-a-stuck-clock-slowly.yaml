# Verdict: excused: syntony
# An actuator sticks for good, and nine nodes must come to its frequency over one-way links.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 4, to: 2, bothWays: true }
    - { from: 4, to: 9, bothWays: true }
    - { from: 2, to: 5, bothWays: true }
    - { from: 5, to: 8 }
    - { from: 8, to: 4 }
    - { from: 5, to: 1 }
    - { from: 1, to: 4 }
    - { from: 8, to: 6 }
    - { from: 6, to: 2 }
    - { from: 1, to: 3 }
    - { from: 3, to: 4 }
    - { from: 3, to: 7 }
    - { from: 7, to: 5 }
    - { from: 3, to: 0 }
    - { from: 0, to: 8 }
    - { from: 2, to: 9, bothWays: true }
    - { from: 8, to: 5 }
    - { from: 8, to: 1 }
    - { from: 1, to: 5 }
    - { from: 1, to: 8 }
    - { from: 6, to: 3 }
    - { from: 6, to: 7 }
    - { from: 3, to: 6 }
    - { from: 7, to: 6 }
    - { from: 7, to: 3 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -25, 1: -25, 2: 25, 3: 25, 4: 25, 5: 25, 6: 25, 7: 25, 8: -25, 9: 25 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 20,
    errorsPercent: { 0: -1, 1: 1, 2: 1, 3: 1, 4: 1, 5: 1, 6: 1, 7: 1, 8: 1, 9: 1 },
  }
controller: { strategy: reframe, pollUs: 6263, pollJitterUs: 10 }
seed: 732121
faults:
  - { kind: actuator-stuck, node: 0, afterBootS: 0.076, forS: 0.0008768 }
  - { kind: actuator-stuck, node: 4, afterBootS: 0.077637 }
