version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 3 }
    - { from: 3, to: 1 }
    - { from: 1, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100, 2: 100, 3: -100 },
  }
links: { latencyNs: 300, bufferFrames: 24, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 5, startsMs: { 0: 0, 1: 5, 2: 5, 3: 5 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 3635, pollJitterUs: 0 }
seed: 326385
faults:
  - { kind: node-down, node: 2, afterBootS: 0, forS: 0.005307 }
  - { kind: link-stall, from: 1, to: 2, afterBootS: 0.007567 }
  - { kind: link-stall, from: 1, to: 2, afterBootS: 0.007567, forS: 4.8e-8 }
  - { kind: link-stall, from: 1, to: 2, bothWays: true, afterBootS: 0.007567, forS: 0.13813 }
  - { kind: drift, node: 2, ppm: 0.05783, overS: 0, afterBootS: 0.258697 }
  - { kind: drift, node: 0, ppm: -0.0778886, overS: 1.957, atS: 0 }
  - { kind: drift, node: 1, ppm: 0.0778886, overS: 1.957, atS: 0 }
  - { kind: drift, node: 2, ppm: 0.0778886, overS: 1.957, atS: 0 }
  - { kind: drift, node: 3, ppm: -0.0778886, overS: 1.957, atS: 0 }
