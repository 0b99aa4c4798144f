version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: -200, 2: 200 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 26, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 752, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 37600, pollJitterUs: 0, gain: 5e-9 }
seed: 509071
faults:
  - { kind: drift, node: 1, ppm: -0.1461, overS: 0, atS: 0 }
  - { kind: link-down, from: 2, to: 1, bothWays: true, atS: 7.506, forS: 50.66 }
  - { kind: polls-missed, node: 0, afterBootS: 0.01128, forS: 529.2 }
  - { kind: drift, node: 0, ppm: -0.00746, overS: 0, afterBootS: 530.24128 }
  - { kind: node-down, node: 1, afterBootS: 2520.52628, forS: 0.0752 }
  - { kind: drift, node: 0, ppm: -3.5879999999999996, overS: 2990, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -3.5879999999999996, overS: 2990, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 3.5879999999999996, overS: 2990, afterBootS: 0 }
