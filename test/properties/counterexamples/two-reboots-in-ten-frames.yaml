version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 0, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 4, bothWays: true }
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 2, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -1, 1: -1, 2: 1, 3: 1, 4: -1 },
  }
links: { latencyNs: 300, bufferFrames: 12, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7841, pollJitterUs: 0, schedule: planned }
seed: 309618
faults:
  - { kind: link-stall, from: 0, to: 2, afterBootS: 0.1611, forS: 2.094 }
  - { kind: node-down, node: 0, afterBootS: 2.2943, forS: 3.2216 }
  - { kind: node-down, node: 4, afterBootS: 5.5457, forS: 0.01129 }
  - { kind: node-down, node: 2, afterBootS: 47.91599, forS: 0.00988 }
  - { kind: drift, node: 4, ppm: -1.103, overS: 0, afterBootS: 48.84107, forS: 32.216 }
  - { kind: drift, node: 0, ppm: -0.428189, overS: 121.3, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.428189, overS: 121.3, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 0.428189, overS: 121.3, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 0.428189, overS: 121.3, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -0.428189, overS: 121.3, afterBootS: 0 }
