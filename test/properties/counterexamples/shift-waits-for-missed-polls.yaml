version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 3, latencyNs: 8644 }
    - { from: 3, to: 1, latencyNs: 8322 }
    - { from: 1, to: 2, latencyNs: 5969 }
    - { from: 2, to: 1, latencyNs: 6448 }
    - { from: 1, to: 4, latencyNs: 3368 }
    - { from: 4, to: 1, latencyNs: 165649 }
    - { from: 4, to: 0, latencyNs: 8644 }
    - { from: 0, to: 2, latencyNs: 8322 }
    - { from: 3, to: 2, latencyNs: 5969 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: -200, 1: 200, 2: 200, 3: 200, 4: -200 },
    warmUpsPpm: { 0: 2, 1: -2, 2: -2, 3: -2, 4: 2 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 124, errorPercent: 0, delayUs: 100 }
controller: { strategy: reframe, pollUs: 24800, pollJitterUs: 0, schedule: planned }
seed: 697165
faults:
  - { kind: drift, node: 1, ppm: 1.2, overS: 0, afterBootS: 0.00448 }
  - { kind: polls-missed, node: 1, afterBootS: 0.22848, forS: 219.591 }
  - { kind: node-down, node: 1, atS: 0, forS: 202 }
