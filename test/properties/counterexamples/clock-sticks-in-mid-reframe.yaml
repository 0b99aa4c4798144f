version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 3, to: 1, latencyNs: 5141 }
    - { from: 1, to: 2, latencyNs: 7671 }
    - { from: 2, to: 1, latencyNs: 8591 }
    - { from: 2, to: 0, latencyNs: 2420 }
    - { from: 0, to: 3, latencyNs: 516 }
    - { from: 3, to: 2, latencyNs: 1272 }
    - { from: 3, to: 0, latencyNs: 1619 }
    - { from: 0, to: 1, latencyNs: 1611 }
    - { from: 1, to: 0, latencyNs: 2299 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: 100 },
    warmUpsPpm: { 0: -2, 1: 2, 2: 2, 3: -2 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 0,
    errorsPercent: { 0: 1, 1: -1, 2: -1, 3: -1 },
  }
controller: { strategy: reframe, pollUs: 600, pollJitterUs: 10, schedule: fixed, centring: reframe }
seed: 30077
faults:
  - { kind: node-down, node: 0, afterBootS: 0.203, forS: 8.1615 }
  - { kind: node-down, node: 2, afterBootS: 5.916, forS: 0.1009 }
  - { kind: actuator-stuck, node: 2, afterBootS: 8.36468 }
  - { kind: link-down, from: 0, to: 3, afterBootS: 0.08162, forS: 0.4298 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 8.36468, forS: 0.37 }
  - { kind: drift, node: 0, ppm: 0.12447539999999999, overS: 15.54, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.12447539999999999, overS: 15.54, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.12447539999999999, overS: 15.54, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 0.12447539999999999, overS: 15.54, afterBootS: 0 }
