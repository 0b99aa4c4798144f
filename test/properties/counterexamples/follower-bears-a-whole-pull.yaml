version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 3, bothWays: true }
    - { from: 3, to: 1, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: 200, 2: -200, 3: -200 },
    warmUpsPpm: { 0: -0.5, 1: 0.5, 2: -0.5, 3: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 200, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 40 }
seed: 362668
durationS: 11652
faults:
  - { kind: node-down, node: 1, afterBootS: 0.01302, forS: 526.353 }
  - { kind: link-stall, from: 2, to: 1, bothWays: true, afterBootS: 526.73712, forS: 179 }
  - { kind: drift, node: 1, ppm: -0.05202, overS: 175.5, atS: 3.509 }
  - { kind: drift, node: 1, ppm: -1.11, overS: 175.5, afterBootS: 5.264 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 705.73712, forS: 34.04 }
