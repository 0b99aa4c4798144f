version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 4829 }
    - { from: 0, to: 1, latencyNs: 9596 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -96, 1: 81 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 8894, pollJitterUs: 0, schedule: planned }
seed: 895993
faults:
  - { kind: polls-missed, node: 1, afterBootS: 0.232, forS: 26.49 }
  - { kind: controller-restart, node: 0, afterBootS: 26.954, forS: 0.257926 }
  - { kind: node-down, node: 1, afterBootS: 2.504, forS: 0.07738 }
  - { kind: node-down, node: 0, afterBootS: 0.3954, forS: 0.009783 }
  - { kind: node-down, node: 0, afterBootS: 4.744, forS: 0.017788 }
