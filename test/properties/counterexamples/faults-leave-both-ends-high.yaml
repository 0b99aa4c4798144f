version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100, 2: 100 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 0 }
controller:
  { strategy: reframe, pollUs: 6299, pollJitterUs: 0, schedule: planned, centring: reframe }
seed: 341302
faults:
  - { kind: drift, node: 2, ppm: -1.32, overS: 0, afterBootS: 0.05715 }
  - { kind: actuator-stuck, node: 0, afterBootS: 0.05842, forS: 9.1766 }
  - { kind: link-down, from: 2, to: 1, bothWays: true, afterBootS: 9.28037, forS: 0.012598 }
