version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 27, 1: 65 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 200, pollJitterUs: 0 }
seed: 169792
faults:
  - { kind: link-down, from: 0, to: 1, afterBootS: 0, forS: 0.4244 }
  - { kind: link-stall, from: 1, to: 0, afterBootS: 0.8164, forS: 0.000068 }
  - { kind: controller-restart, node: 0, atS: 0, forS: 0.4244 }
