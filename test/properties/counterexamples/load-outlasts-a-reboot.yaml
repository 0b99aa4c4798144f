version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
  links:
    - { from: 6, to: 11, bothWays: true }
    - { from: 11, to: 2, bothWays: true }
    - { from: 2, to: 5, bothWays: true }
    - { from: 5, to: 9, bothWays: true }
    - { from: 9, to: 10, bothWays: true }
    - { from: 10, to: 8, bothWays: true }
    - { from: 8, to: 3, bothWays: true }
    - { from: 3, to: 4, bothWays: true }
    - { from: 4, to: 12, bothWays: true }
    - { from: 12, to: 0, bothWays: true }
    - { from: 0, to: 6, bothWays: true }
    - { from: 0, to: 7, bothWays: true }
    - { from: 7, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 9, to: 1, bothWays: true }
    - { from: 0, to: 3, bothWays: true }
    - { from: 10, to: 0, bothWays: true }
    - { from: 12, to: 3, bothWays: true }
    - { from: 5, to: 12, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    offsetsPpm:
      { 0: -1, 1: -1, 2: 1, 3: -1, 4: -1, 5: 1, 6: 1, 7: -1, 8: 1, 9: 1, 10: 1, 11: 1, 12: -1 },
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    warmUpsPpm:
      { 0: -2, 1: -2, 2: 2, 3: -2, 4: -2, 5: 2, 6: 2, 7: -2, 8: 2, 9: 2, 10: 2, 11: 2, 12: -2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot:
  {
    skewMs: 7,
    startsMs: { 0: 0, 1: 0, 2: 7, 3: 7, 4: 0, 5: 0, 6: 0, 7: 0, 8: 0, 9: 7, 10: 0, 11: 0, 12: 7 },
  }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 60,
    errorsPercent:
      { 0: -5, 1: 5, 2: 5, 3: -5, 4: -5, 5: -5, 6: -5, 7: -5, 8: 5, 9: -5, 10: -5, 11: 5, 12: -5 },
  }
controller: { strategy: reframe, pollUs: 1800, pollJitterUs: 10, schedule: planned }
seed: 88595
faults:
  - { kind: node-down, node: 3, atS: 0, forS: 1.329073333335691 }
  - { kind: polls-missed, node: 4, afterBootS: 0.4657658506487496, forS: 0.4108678403640539 }
  - { kind: actuator-stuck, node: 4, afterBootS: 0.4740078506487496, forS: 0.11237890168108047 }
  - { kind: node-down, node: 3, afterBootS: 0.9246658506487496, forS: 5.1993711967040035 }
  - { kind: node-down, node: 1, afterBootS: 6.077615850648749, forS: 5.159661324745123 }
  - { kind: drift, node: 0, ppm: -1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 1, ppm: -1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 2, ppm: 1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 3, ppm: -1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 4, ppm: -1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 5, ppm: 1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 6, ppm: 1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 7, ppm: -1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 8, ppm: 1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 9, ppm: 1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 10, ppm: 1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 11, ppm: 1.453032, overS: 15.12, atS: 0 }
  - { kind: drift, node: 12, ppm: -1.453032, overS: 15.12, atS: 0 }
