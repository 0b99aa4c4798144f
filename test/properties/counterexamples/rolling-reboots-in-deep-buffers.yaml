version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 0, to: 7, bothWays: true }
    - { from: 7, to: 6, bothWays: true }
    - { from: 7, to: 1, bothWays: true }
    - { from: 1, to: 6, bothWays: true }
    - { from: 0, to: 5, bothWays: true }
    - { from: 6, to: 2, bothWays: true }
    - { from: 0, to: 4, bothWays: true }
    - { from: 4, to: 6, bothWays: true }
    - { from: 7, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: -100, 4: 100, 5: 100, 6: -100, 7: -100 },
    warmUpsPpm: { 0: -2, 1: 2, 2: 2, 3: 2, 4: -2, 5: -2, 6: 2, 7: 2 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 19, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 5632,
    errorPercent: 1,
    delayUs: 60,
    errorsPercent: { 0: 1, 1: 1, 2: 1, 3: 1, 4: 1, 5: 1, 6: 1, 7: -1 },
  }
controller: { strategy: reframe, pollUs: 24288, pollJitterUs: 0, gain: 5e-9 }
seed: 994858
faults:
  - { kind: node-down, node: 6, afterBootS: 549.231, forS: 8.889199999999999 }
  - { kind: node-down, node: 7, afterBootS: 1107.3512, forS: 6.578 }
  - { kind: node-down, node: 0, afterBootS: 1663.1602, forS: 8.889199999999999 }
  - { kind: node-down, node: 1, afterBootS: 2221.2804, forS: 8.889199999999999 }
  - { kind: node-down, node: 2, afterBootS: 2779.4006, forS: 4 }
  - { kind: node-down, node: 3, afterBootS: 3332.6316, forS: 8.889199999999999 }
  - { kind: node-down, node: 4, afterBootS: 3890.7518, forS: 4.356 }
  - { kind: node-down, node: 5, afterBootS: 4444.3388, forS: 8.889199999999999 }
  - { kind: node-down, node: 6, afterBootS: 5002.459, forS: 3.556 }
  - { kind: node-down, node: 7, afterBootS: 5555.246, forS: 8.889199999999999 }
  - { kind: node-down, node: 0, afterBootS: 6113.3662, forS: 0.3556 }
  - { kind: drift, node: 0, ppm: 14.00625, overS: 6225, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -14.00625, overS: 6225, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -14.00625, overS: 6225, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -14.00625, overS: 6225, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 14.00625, overS: 6225, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 14.00625, overS: 6225, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -14.00625, overS: 6225, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: -14.00625, overS: 6225, afterBootS: 0 }
