version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0 }
    - { from: 0, to: 2 }
    - { from: 2, to: 1 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 25, 1: -25, 2: -25 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 64, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 0, centring: reframe }
seed: 744629
faults:
  - { kind: node-down, node: 0, afterBootS: 0.9092, forS: 0.2933 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 1.3185, forS: 0.0008 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 1.4353, forS: 0.000072 }
  - { kind: drift, node: 0, ppm: 0.1239786, overS: 5.102, atS: 0 }
  - { kind: drift, node: 1, ppm: -0.1239786, overS: 5.102, atS: 0 }
  - { kind: drift, node: 2, ppm: -0.1239786, overS: 5.102, atS: 0 }
