version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  links:
    - { from: 6, to: 4, bothWays: true }
    - { from: 4, to: 11, bothWays: true }
    - { from: 11, to: 5, bothWays: true }
    - { from: 5, to: 3, bothWays: true }
    - { from: 3, to: 13, bothWays: true }
    - { from: 13, to: 12, bothWays: true }
    - { from: 12, to: 7, bothWays: true }
    - { from: 7, to: 2, bothWays: true }
    - { from: 2, to: 14, bothWays: true }
    - { from: 14, to: 1, bothWays: true }
    - { from: 1, to: 9, bothWays: true }
    - { from: 9, to: 8, bothWays: true }
    - { from: 8, to: 15, bothWays: true }
    - { from: 15, to: 0, bothWays: true }
    - { from: 0, to: 10, bothWays: true }
    - { from: 7, to: 4 }
    - { from: 14, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm:
      {
        0: -1.2,
        1: -6.32,
        2: -0.48,
        3: -4.48,
        4: -1.2,
        5: -6.32,
        6: -0.48,
        7: -4.48,
        8: -1.2,
        9: -6.32,
        10: -0.48,
        11: -4.48,
        12: -1.2,
        13: -6.32,
        14: -0.48,
        15: -4.48,
      },
  }
links: { latencyNs: 300, bufferFrames: 1616, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0, schedule: fixed }
seed: 727871
faults:
  - { kind: drift, node: 12, ppm: -0.0007855, overS: 192.4, afterBootS: 144.3 }
  - { kind: link-stall, from: 7, to: 12, afterBootS: 161.62, forS: 38.4815 }
  - { kind: node-down, node: 7, afterBootS: 3.848, forS: 46.18 }
  - { kind: node-down, node: 14, afterBootS: 167.4, forS: 0.1 }
  - { kind: drift, node: 0, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 1, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 2, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 3, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 4, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 5, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 6, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 7, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 8, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 9, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 10, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 11, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 12, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 13, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 14, ppm: -0.004121208, overS: 817.7, atS: 0 }
  - { kind: drift, node: 15, ppm: -0.004121208, overS: 817.7, atS: 0 }
