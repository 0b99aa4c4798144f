version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 4, bothWays: true }
    - { from: 4, to: 1, bothWays: true }
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: 200, 2: -200, 3: 200, 4: 200 },
    warmUpsPpm: { 0: -2, 1: 2, 2: -2, 3: 2, 4: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 20, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 60,
    errorsPercent: { 0: -5, 1: 5, 2: 5, 3: 5, 4: 5 },
  }
controller: { strategy: reframe, pollUs: 2076, pollJitterUs: 40, schedule: fixed }
seed: 830062
faults:
  - { kind: node-down, node: 1, afterBootS: 42.936, forS: 0.2218 }
  - { kind: node-down, node: 2, afterBootS: 86.0938, forS: 0.6325 }
  - { kind: node-down, node: 3, afterBootS: 129.6623, forS: 0.8214 }
  - { kind: node-down, node: 4, afterBootS: 173.4197, forS: 0.8214 }
  - { kind: node-down, node: 0, afterBootS: 217.1771, forS: 0.8214 }
  - { kind: node-down, node: 1, afterBootS: 260.9345, forS: 0.3943 }
  - { kind: node-down, node: 2, afterBootS: 304.2648, forS: 0.8214 }
  - { kind: node-down, node: 3, afterBootS: 348.0222, forS: 0.1971 }
  - { kind: node-down, node: 4, afterBootS: 391.1553, forS: 0.46 }
  - { kind: node-down, node: 0, afterBootS: 434.5513, forS: 0.2875 }
  - { kind: node-down, node: 1, afterBootS: 477.7748, forS: 0.8214 }
  - { kind: node-down, node: 2, afterBootS: 521.5322, forS: 0.3778 }
  - { kind: node-down, node: 3, afterBootS: 564.846, forS: 0.8214 }
  - { kind: node-down, node: 4, afterBootS: 608.6034, forS: 0.8214 }
  - { kind: node-down, node: 0, afterBootS: 652.3608, forS: 0.7968 }
  - { kind: node-down, node: 1, afterBootS: 696.0936, forS: 0.8214 }
  - { kind: node-down, node: 2, afterBootS: 739.851, forS: 0.8214 }
  - { kind: node-down, node: 3, afterBootS: 783.6084, forS: 0.8214 }
  - { kind: node-down, node: 4, afterBootS: 827.3658, forS: 0.7803 }
  - { kind: node-down, node: 0, afterBootS: 871.0821, forS: 0.6078 }
  - { kind: drift, node: 0, ppm: -35.1036, overS: 882, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 35.1036, overS: 882, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -35.1036, overS: 882, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 35.1036, overS: 882, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 35.1036, overS: 882, afterBootS: 0 }
