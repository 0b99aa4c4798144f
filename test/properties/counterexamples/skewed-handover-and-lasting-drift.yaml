version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 3, to: 1, latencyNs: 71155 }
    - { from: 1, to: 3, latencyNs: 5482 }
    - { from: 1, to: 2, latencyNs: 1859 }
    - { from: 2, to: 1, latencyNs: 9116 }
    - { from: 3, to: 0, latencyNs: 6350 }
    - { from: 0, to: 3, latencyNs: 460548 }
    - { from: 0, to: 2, latencyNs: 371 }
    - { from: 2, to: 0, latencyNs: 7133 }
    - { from: 3, to: 2, latencyNs: 1109 }
    - { from: 2, to: 3, latencyNs: 71155 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: 100, 3: -100 },
    warmUpsPpm: { 0: -0.5, 1: 0.5, 2: -0.5, 3: 0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 1630, startsMs: { 0: 1630, 1: 0, 2: 1630, 3: 1630 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: -5, 1: 5, 2: 5, 3: 5 },
  }
controller: { strategy: reframe, pollUs: 1200, pollJitterUs: 40, schedule: fixed, gain: 1e-7 }
seed: 592013
faults:
  - { kind: drift, node: 0, afterBootS: 0, overS: 82.64462809917356, ppm: 40 }
  - { kind: drift, node: 1, afterBootS: 0, overS: 82.64462809917356, ppm: -40 }
  - { kind: drift, node: 2, afterBootS: 0, overS: 82.64462809917356, ppm: 40 }
  - { kind: drift, node: 3, afterBootS: 0, overS: 82.64462809917356, ppm: 40 }
