version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 55, 1: 82 },
  }
links: { latencyNs: 300, bufferFrames: 112, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 9, startsMs: { 0: 8, 1: 1 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 100, errorPercent: 5, delayUs: 20 }
controller:
  { strategy: reframe, pollUs: 20000, pollJitterUs: 0, schedule: fixed, centring: reframe }
seed: 133939
faults:
  - { kind: drift, node: 0, ppm: 0.775, overS: 5000, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.775, overS: 5000, afterBootS: 0 }
