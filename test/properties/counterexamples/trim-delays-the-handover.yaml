version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 4, latencyNs: 68 }
    - { from: 4, to: 2, latencyNs: 2551 }
    - { from: 2, to: 1, latencyNs: 3604 }
    - { from: 1, to: 2, latencyNs: 68 }
    - { from: 1, to: 4, latencyNs: 2551 }
    - { from: 4, to: 1, latencyNs: 3604 }
    - { from: 2, to: 3, latencyNs: 68 }
    - { from: 3, to: 2, latencyNs: 2551 }
    - { from: 4, to: 0, latencyNs: 3604 }
    - { from: 0, to: 4, latencyNs: 68 }
    - { from: 0, to: 3, latencyNs: 2551 }
    - { from: 3, to: 0, latencyNs: 3604 }
    - { from: 2, to: 0, latencyNs: 68 }
    - { from: 4, to: 3, latencyNs: 2551 }
    - { from: 1, to: 3, latencyNs: 3604 }
    - { from: 1, to: 0, latencyNs: 68 }
    - { from: 3, to: 4, latencyNs: 2551 }
    - { from: 3, to: 1, latencyNs: 3604 }
    - { from: 0, to: 2, latencyNs: 68 }
    - { from: 0, to: 1, latencyNs: 2551 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -1, 1: 1, 2: -1, 3: 1, 4: -1 },
    warmUpsPpm: { 0: -2, 1: 2, 2: -2, 3: 2, 4: -2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 60,
    errorsPercent: { 0: -5, 1: -5, 2: 5, 3: -5, 4: -5 },
  }
controller: { strategy: reframe, pollUs: 9189, pollJitterUs: 10, schedule: planned }
seed: 878840
faults:
  - { kind: drift, node: 0, ppm: -0.443004, overS: 1.943, atS: 0 }
  - { kind: drift, node: 1, ppm: 0.443004, overS: 1.943, atS: 0 }
  - { kind: drift, node: 2, ppm: -0.443004, overS: 1.943, atS: 0 }
  - { kind: drift, node: 3, ppm: 0.443004, overS: 1.943, atS: 0 }
  - { kind: drift, node: 4, ppm: -0.443004, overS: 1.943, atS: 0 }
