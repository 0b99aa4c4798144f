version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 0 }
    - { from: 0, to: 4 }
    - { from: 4, to: 3 }
    - { from: 3, to: 1 }
    - { from: 3, to: 2 }
    - { from: 2, to: 0 }
    - { from: 1, to: 4 }
    - { from: 0, to: 1 }
    - { from: 4, to: 1 }
    - { from: 4, to: 0 }
    - { from: 2, to: 3 }
    - { from: 3, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 0.02, 1: -0.8, 2: 0.79, 3: 0.56, 4: 0.96 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 0 }
seed: 332632
faults:
  - { kind: link-down, from: 0, to: 1, afterBootS: 0.5777, forS: 0.1818 }
  - { kind: node-down, node: 0, afterBootS: 4.1485, forS: 2.671 }
  - { kind: controller-restart, node: 2, afterBootS: 0, forS: 0.0664 }
  - { kind: drift, node: 1, ppm: -37, overS: 0, afterBootS: 0 }
  - { kind: drift, node: 0, ppm: 29.23, overS: 0, afterBootS: 0.625 }
