version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 3, to: 2 }
    - { from: 2, to: 4 }
    - { from: 4, to: 1 }
    - { from: 1, to: 5 }
    - { from: 5, to: 6 }
    - { from: 6, to: 0 }
    - { from: 0, to: 3 }
    - { from: 3, to: 6 }
    - { from: 3, to: 1 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -5.52, 1: 3.84, 2: -2.64, 3: 2.56, 4: -2.24, 5: 4.64, 6: 6.16 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1928, startsMs: { 0: 655, 1: 327, 2: 404, 3: 1773, 4: 1561, 5: 1523, 6: 366 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1156, pollJitterUs: 0 }
seed: 798013
faults:
  - { kind: link-stall, from: 3, to: 2, afterBootS: 0.04941, forS: 2.4e-8 }
  - { kind: link-stall, from: 3, to: 2, afterBootS: 0.05002, forS: 5.6e-8 }
  - { kind: link-stall, from: 3, to: 2, bothWays: true, afterBootS: 0.10553, forS: 2.4e-8 }
  - { kind: link-stall, from: 3, to: 2, afterBootS: 0.11041, forS: 2.4e-8 }
  - { kind: link-stall, from: 3, to: 2, afterBootS: 0.16531, forS: 3.2e-8 }
