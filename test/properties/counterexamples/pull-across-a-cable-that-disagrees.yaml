version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100, 2: 100 },
    warmUpsPpm: { 0: 2, 1: -2, 2: -2 },
  }
links: { latencyNs: 300, bufferFrames: 18, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 242, startsMs: { 0: 242, 1: 0, 2: 0 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 0,
    errorsPercent: { 0: -5, 1: -5, 2: 5 },
  }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 0 }
seed: 591508
faults:
  - { kind: link-down, from: 0, to: 1, afterBootS: 0, forS: 0.04241 }
  - { kind: link-stall, from: 0, to: 2, afterBootS: 0.12841 }
  - { kind: drift, node: 2, ppm: 1.2890499999999998, overS: 1.015, afterBootS: 0.4364 }
  - { kind: node-down, node: 2, afterBootS: 5.4584, forS: 3.045 }
  - { kind: drift, node: 1, ppm: 0.0383, overS: 0, atS: 0 }
