version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 4, to: 3, bothWays: true }
    - { from: 4, to: 5 }
    - { from: 5, to: 3 }
    - { from: 4, to: 0 }
    - { from: 0, to: 7 }
    - { from: 7, to: 3 }
    - { from: 0, to: 1 }
    - { from: 1, to: 2 }
    - { from: 2, to: 0 }
    - { from: 5, to: 6 }
    - { from: 6, to: 3 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 38, 1: -94, 2: 38, 3: -94, 4: 38, 5: -94, 6: 38, 7: -94 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1200, pollJitterUs: 0 }
seed: 680005
faults:
  - { kind: node-down, node: 3, afterBootS: 1.516, forS: 0.000696 }
  - { kind: link-stall, from: 3, to: 4, bothWays: true, afterBootS: 2.022, forS: 4.8e-8 }
  - { kind: actuator-stuck, node: 3, afterBootS: 2.02259, forS: 0.43949999999999995 }
  - { kind: link-stall, from: 3, to: 4, afterBootS: 2.08412, forS: 8e-9 }
  - { kind: node-down, node: 0, atS: 0, forS: 0.2505 }
  - { kind: drift, node: 0, ppm: 0.112, overS: 2.8140703517587937, atS: 0 }
  - { kind: drift, node: 1, ppm: -0.112, overS: 2.8140703517587937, atS: 0 }
  - { kind: drift, node: 2, ppm: 0.112, overS: 2.8140703517587937, atS: 0 }
  - { kind: drift, node: 3, ppm: -0.112, overS: 2.8140703517587937, atS: 0 }
  - { kind: drift, node: 4, ppm: 0.112, overS: 2.8140703517587937, atS: 0 }
  - { kind: drift, node: 5, ppm: -0.112, overS: 2.8140703517587937, atS: 0 }
  - { kind: drift, node: 6, ppm: 0.112, overS: 2.8140703517587937, atS: 0 }
  - { kind: drift, node: 7, ppm: -0.112, overS: 2.8140703517587937, atS: 0 }
