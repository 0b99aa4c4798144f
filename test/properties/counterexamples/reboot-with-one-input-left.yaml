version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 2, latencyNs: 1411763 }
    - { from: 2, to: 1, latencyNs: 4153 }
    - { from: 2, to: 0, latencyNs: 1411763 }
    - { from: 0, to: 2, latencyNs: 4153 }
    - { from: 0, to: 1, latencyNs: 1411763 }
    - { from: 1, to: 0, latencyNs: 4153 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100, 2: 100 },
    warmUpsPpm: { 0: -2, 1: 2, 2: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 20 }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 10 }
seed: 214769
faults:
  - { kind: drift, node: 1, ppm: -0.116, overS: 0, atS: 0.0301 }
  - { kind: node-down, node: 0, afterBootS: 3.51, forS: 0.000136 }
  - { kind: link-stall, from: 2, to: 0, bothWays: true, afterBootS: 0.5117 }
  - { kind: link-down, from: 0, to: 2, afterBootS: 3.513576, forS: 0.1314 }
