version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 9774 }
    - { from: 1, to: 0, latencyNs: 295 }
    - { from: 1, to: 2, latencyNs: 9152 }
    - { from: 2, to: 1, latencyNs: 3099 }
    - { from: 0, to: 2, latencyNs: 52 }
    - { from: 2, to: 0, latencyNs: 2998 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100, 2: 100 },
  }
links: { latencyNs: 300, bufferFrames: 12, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 467, startsMs: { 0: 0, 1: 0, 2: 467 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7606, pollJitterUs: 0, schedule: planned }
seed: 37114
faults:
  - { kind: drift, node: 2, ppm: 1.081, overS: 1.764, atS: 0, forS: 3.068 }
