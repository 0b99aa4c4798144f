version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 8, startsMs: { 0: 8, 1: 0, 2: 8 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 6344, pollJitterUs: 0 }
seed: 430319
faults:
  - { kind: link-down, from: 1, to: 0, afterBootS: 0.2916, forS: 0.0003806 }
  - { kind: link-down, from: 0, to: 1, afterBootS: 0.304941, forS: 0.008374 }
  - { kind: link-down, from: 0, to: 2, afterBootS: 0.935415, forS: 0.002664 }
  - { kind: link-down, from: 2, to: 0, afterBootS: 1.449979, forS: 0.012688 }
  - { kind: link-down, from: 0, to: 2, afterBootS: 1.475627, forS: 0.012688 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 1.501275, forS: 0.012688 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 1.578763, forS: 0.012688 }
  - { kind: drift, node: 0, ppm: 1.194165, overS: 3.791, atS: 0 }
  - { kind: drift, node: 1, ppm: -1.194165, overS: 3.791, atS: 0 }
  - { kind: drift, node: 2, ppm: -1.194165, overS: 3.791, atS: 0 }
