version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm: { 0: 100, 1: -100 },
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, errorPercent: 0, delayUs: 0, stepPpb: 10, maxStepsPerPoll: 4 }
controller: { strategy: reframe, pollUs: 11700, pollJitterUs: 0, schedule: planned }
seed: 724635
faults:
  - { kind: drift, node: 0, ppm: 0.836, overS: 200, atS: 0 }
  - { kind: drift, node: 1, ppm: -0.836, overS: 200, atS: 0 }
