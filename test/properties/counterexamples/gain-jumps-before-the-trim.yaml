version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 7350 }
    - { from: 0, to: 1, latencyNs: 2883 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm: { 0: 96, 1: -96 },
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 22, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, errorPercent: 0, delayUs: 0, stepPpb: 1, maxStepsPerPoll: 32 }
controller: { strategy: reframe, pollUs: 8217, pollJitterUs: 0 }
seed: 623416
faults:
  - { kind: drift, node: 0, ppm: -1.644, overS: 600, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 1.644, overS: 600, afterBootS: 0 }
  - { kind: node-down, node: 1, afterBootS: 242.16290928866943, forS: 6.411232532193419 }
