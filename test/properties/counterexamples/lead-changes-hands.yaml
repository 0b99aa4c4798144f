version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 271199 }
    - { from: 0, to: 1, latencyNs: 4651 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100 },
    warmUpsPpm: { 0: -2, 1: 2 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 14, startsMs: { 0: 14, 1: 14 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 60 }
controller: { strategy: reframe, pollUs: 2792, pollJitterUs: 10 }
seed: 712453
faults:
  - { kind: drift, node: 0, ppm: 3.736048, overS: 78.16, atS: 0 }
  - { kind: drift, node: 1, ppm: -3.736048, overS: 78.16, atS: 0 }
