version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
  links:
    - { from: 5, to: 3, latencyNs: 3829 }
    - { from: 3, to: 5, latencyNs: 7369 }
    - { from: 3, to: 4, latencyNs: 89801 }
    - { from: 4, to: 3, latencyNs: 3829 }
    - { from: 5, to: 8, latencyNs: 7369 }
    - { from: 8, to: 4, latencyNs: 89801 }
    - { from: 8, to: 11, latencyNs: 3829 }
    - { from: 11, to: 5, latencyNs: 7369 }
    - { from: 8, to: 1, latencyNs: 89801 }
    - { from: 1, to: 5, latencyNs: 3829 }
    - { from: 3, to: 12, latencyNs: 7369 }
    - { from: 12, to: 11, latencyNs: 89801 }
    - { from: 3, to: 7, latencyNs: 3829 }
    - { from: 7, to: 5, latencyNs: 7369 }
    - { from: 5, to: 2, latencyNs: 89801 }
    - { from: 2, to: 11, latencyNs: 3829 }
    - { from: 12, to: 9, latencyNs: 7369 }
    - { from: 9, to: 11, latencyNs: 89801 }
    - { from: 3, to: 10, latencyNs: 3829 }
    - { from: 10, to: 1, latencyNs: 7369 }
    - { from: 8, to: 6, latencyNs: 89801 }
    - { from: 6, to: 12, latencyNs: 3829 }
    - { from: 8, to: 13, latencyNs: 7369 }
    - { from: 13, to: 6, latencyNs: 89801 }
    - { from: 8, to: 0, latencyNs: 3829 }
    - { from: 0, to: 7, latencyNs: 7369 }
    - { from: 3, to: 11, latencyNs: 89801 }
    - { from: 8, to: 9, latencyNs: 3829 }
    - { from: 11, to: 8, latencyNs: 7369 }
    - { from: 0, to: 5, latencyNs: 89801 }
    - { from: 4, to: 8, latencyNs: 3829 }
    - { from: 3, to: 9, latencyNs: 7369 }
    - { from: 13, to: 9, latencyNs: 89801 }
    - { from: 10, to: 7, latencyNs: 3829 }
    - { from: 6, to: 2, latencyNs: 7369 }
    - { from: 8, to: 5, latencyNs: 89801 }
    - { from: 6, to: 4, latencyNs: 3829 }
    - { from: 4, to: 1, latencyNs: 7369 }
    - { from: 2, to: 4, latencyNs: 89801 }
    - { from: 13, to: 3, latencyNs: 3829 }
    - { from: 2, to: 7, latencyNs: 7369 }
    - { from: 5, to: 7, latencyNs: 89801 }
    - { from: 1, to: 7, latencyNs: 3829 }
    - { from: 11, to: 6, latencyNs: 7369 }
    - { from: 5, to: 6, latencyNs: 89801 }
    - { from: 7, to: 3, latencyNs: 3829 }
    - { from: 13, to: 11, latencyNs: 7369 }
    - { from: 4, to: 13, latencyNs: 89801 }
    - { from: 5, to: 0, latencyNs: 3829 }
    - { from: 5, to: 10, latencyNs: 7369 }
    - { from: 3, to: 8, latencyNs: 89801 }
    - { from: 4, to: 11, latencyNs: 3829 }
    - { from: 0, to: 1, latencyNs: 7369 }
    - { from: 7, to: 1, latencyNs: 89801 }
    - { from: 12, to: 4, latencyNs: 3829 }
    - { from: 1, to: 4, latencyNs: 7369 }
    - { from: 9, to: 5, latencyNs: 89801 }
    - { from: 10, to: 12, latencyNs: 3829 }
    - { from: 4, to: 10, latencyNs: 7369 }
    - { from: 2, to: 0, latencyNs: 89801 }
    - { from: 6, to: 13, latencyNs: 3829 }
    - { from: 0, to: 11, latencyNs: 7369 }
    - { from: 8, to: 2, latencyNs: 89801 }
    - { from: 3, to: 6, latencyNs: 3829 }
    - { from: 11, to: 10, latencyNs: 7369 }
    - { from: 9, to: 2, latencyNs: 89801 }
    - { from: 8, to: 10, latencyNs: 3829 }
    - { from: 10, to: 2, latencyNs: 7369 }
    - { from: 13, to: 0, latencyNs: 89801 }
    - { from: 3, to: 0, latencyNs: 3829 }
    - { from: 9, to: 13, latencyNs: 7369 }
    - { from: 13, to: 10, latencyNs: 89801 }
    - { from: 2, to: 10, latencyNs: 3829 }
    - { from: 11, to: 9, latencyNs: 7369 }
    - { from: 10, to: 9, latencyNs: 89801 }
    - { from: 9, to: 6, latencyNs: 3829 }
    - { from: 8, to: 12, latencyNs: 7369 }
    - { from: 13, to: 12, latencyNs: 89801 }
    - { from: 6, to: 11, latencyNs: 3829 }
    - { from: 7, to: 9, latencyNs: 7369 }
    - { from: 2, to: 1, latencyNs: 89801 }
    - { from: 4, to: 6, latencyNs: 3829 }
    - { from: 5, to: 13, latencyNs: 7369 }
    - { from: 0, to: 13, latencyNs: 89801 }
    - { from: 1, to: 2, latencyNs: 3829 }
    - { from: 9, to: 1, latencyNs: 7369 }
    - { from: 10, to: 8, latencyNs: 89801 }
    - { from: 4, to: 12, latencyNs: 3829 }
    - { from: 3, to: 1, latencyNs: 7369 }
    - { from: 12, to: 2, latencyNs: 89801 }
    - { from: 4, to: 7, latencyNs: 3829 }
    - { from: 1, to: 8, latencyNs: 7369 }
    - { from: 7, to: 6, latencyNs: 89801 }
    - { from: 6, to: 1, latencyNs: 3829 }
    - { from: 0, to: 8, latencyNs: 7369 }
    - { from: 6, to: 10, latencyNs: 89801 }
    - { from: 9, to: 3, latencyNs: 3829 }
    - { from: 8, to: 7, latencyNs: 7369 }
    - { from: 8, to: 3, latencyNs: 89801 }
    - { from: 10, to: 11, latencyNs: 3829 }
    - { from: 9, to: 0, latencyNs: 7369 }
    - { from: 12, to: 7, latencyNs: 89801 }
    - { from: 4, to: 0, latencyNs: 3829 }
    - { from: 13, to: 4, latencyNs: 7369 }
    - { from: 5, to: 11, latencyNs: 89801 }
    - { from: 1, to: 3, latencyNs: 3829 }
    - { from: 0, to: 4, latencyNs: 7369 }
    - { from: 0, to: 9, latencyNs: 89801 }
    - { from: 1, to: 9, latencyNs: 3829 }
    - { from: 9, to: 10, latencyNs: 7369 }
    - { from: 3, to: 13, latencyNs: 89801 }
    - { from: 9, to: 7, latencyNs: 3829 }
    - { from: 6, to: 5, latencyNs: 7369 }
    - { from: 13, to: 1, latencyNs: 89801 }
    - { from: 6, to: 3, latencyNs: 3829 }
    - { from: 10, to: 0, latencyNs: 7369 }
    - { from: 11, to: 7, latencyNs: 89801 }
    - { from: 4, to: 2, latencyNs: 3829 }
    - { from: 6, to: 0, latencyNs: 7369 }
    - { from: 7, to: 10, latencyNs: 89801 }
    - { from: 4, to: 5, latencyNs: 3829 }
    - { from: 6, to: 8, latencyNs: 7369 }
    - { from: 1, to: 11, latencyNs: 89801 }
    - { from: 11, to: 0, latencyNs: 3829 }
    - { from: 11, to: 12, latencyNs: 7369 }
    - { from: 5, to: 9, latencyNs: 89801 }
    - { from: 1, to: 6, latencyNs: 3829 }
    - { from: 2, to: 12, latencyNs: 7369 }
    - { from: 12, to: 13, latencyNs: 89801 }
    - { from: 7, to: 11, latencyNs: 3829 }
    - { from: 10, to: 3, latencyNs: 7369 }
    - { from: 6, to: 7, latencyNs: 89801 }
    - { from: 6, to: 9, latencyNs: 3829 }
    - { from: 11, to: 3, latencyNs: 7369 }
    - { from: 7, to: 12, latencyNs: 89801 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0.5,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm:
      {
        0: 25,
        1: -25,
        2: 25,
        3: -25,
        4: -25,
        5: -25,
        6: 25,
        7: 25,
        8: 25,
        9: -25,
        10: 25,
        11: -25,
        12: 25,
        13: -25,
      },
  }
links: { latencyNs: 300, bufferFrames: 22, counterBits: 32, jitterFrames: 0.5 }
boot:
  {
    skewMs: 108,
    startsMs:
      {
        0: 108,
        1: 0,
        2: 108,
        3: 0,
        4: 108,
        5: 0,
        6: 108,
        7: 0,
        8: 108,
        9: 0,
        10: 108,
        11: 0,
        12: 108,
        13: 0,
      },
  }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 20,
    errorsPercent:
      {
        0: -5,
        1: 5,
        2: -5,
        3: 5,
        4: -5,
        5: 5,
        6: -5,
        7: 5,
        8: -5,
        9: 5,
        10: -5,
        11: 5,
        12: -5,
        13: 5,
      },
  }
controller: { strategy: reframe, pollUs: 6442, pollJitterUs: 0 }
seed: 141978
faults:
  - { kind: link-down, from: 11, to: 5, bothWays: true, afterBootS: 0.1305, forS: 0.007859 }
  - { kind: controller-restart, node: 6, afterBootS: 0.1305, forS: 0.1083 }
  - { kind: controller-restart, node: 8, afterBootS: 0.3739, forS: 0.012884 }
  - { kind: link-down, from: 4, to: 2, bothWays: true, atS: 0, forS: 0.11399999999999999 }
  - { kind: link-down, from: 12, to: 9, afterBootS: 0.619784, forS: 0.0114 }
