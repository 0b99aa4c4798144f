version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: -1, 1: -26 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 18, startsMs: { 0: 2, 1: 13 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 2, errorPercent: 5, delayUs: 60 }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 40 }
seed: 607435
faults:
  - { kind: drift, node: 1, ppm: -10.787999999999998, overS: 2.9, afterBootS: 0.00012 }
