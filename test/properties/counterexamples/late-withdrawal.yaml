# Verdict: held
# A link stalls for good long after the boot. The run must not end in mid-recovery.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
  links:
    - { from: 6, to: 12, bothWays: true }
    - { from: 6, to: 5, bothWays: true }
    - { from: 12, to: 3 }
    - { from: 3, to: 5 }
    - { from: 12, to: 4, bothWays: true }
    - { from: 5, to: 0 }
    - { from: 0, to: 3 }
    - { from: 4, to: 2 }
    - { from: 2, to: 0 }
    - { from: 0, to: 1 }
    - { from: 1, to: 2 }
    - { from: 2, to: 7 }
    - { from: 7, to: 1 }
    - { from: 7, to: 9 }
    - { from: 9, to: 1 }
    - { from: 9, to: 13 }
    - { from: 13, to: 7 }
    - { from: 7, to: 8, bothWays: true }
    - { from: 9, to: 10, bothWays: true }
    - { from: 10, to: 11, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    offsetsPpm:
      {
        0: -6.64,
        1: -0.56,
        2: -7.52,
        3: -1.36,
        4: -7.2,
        5: -2.64,
        6: 8,
        7: -3.36,
        8: 3.52,
        9: -1.44,
        10: -6.64,
        11: -0.56,
        12: -7.52,
        13: -1.36,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot:
  {
    skewMs: 17,
    startsMs:
      { 0: 6, 1: 6, 2: 6, 3: 6, 4: 6, 5: 6, 6: 6, 7: 6, 8: 6, 9: 6, 10: 6, 11: 6, 12: 6, 13: 6 },
  }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 21200 }
seed: 550896
faults:
  - { kind: link-down, from: 12, to: 3, atS: 20.34, forS: 4.226 }
  - { kind: link-stall, from: 7, to: 9, atS: 122 }
