version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 3, latencyNs: 2725 }
    - { from: 3, to: 2, latencyNs: 5752 }
    - { from: 2, to: 0, latencyNs: 5018 }
    - { from: 0, to: 2, latencyNs: 3641 }
    - { from: 3, to: 4, latencyNs: 5422 }
    - { from: 4, to: 2, latencyNs: 2967 }
    - { from: 0, to: 1, latencyNs: 2725 }
    - { from: 1, to: 3, latencyNs: 5752 }
    - { from: 3, to: 0, latencyNs: 5018 }
    - { from: 0, to: 3, latencyNs: 3641 }
    - { from: 4, to: 1, latencyNs: 5422 }
    - { from: 1, to: 4, latencyNs: 2967 }
    - { from: 0, to: 4, latencyNs: 2725 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: -8, 2: 8, 3: 8, 4: 8 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 4904, pollJitterUs: 0, schedule: planned }
seed: 800091
faults:
  - { kind: drift, node: 0, ppm: -1.2284274320007664, overS: 215.51358456153795, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -1.2284274320007664, overS: 215.51358456153795, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 1.2284274320007664, overS: 215.51358456153795, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -1.2284274320007664, overS: 215.51358456153795, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 1.2284274320007664, overS: 215.51358456153795, afterBootS: 0 }
  - { kind: node-down, node: 3, afterBootS: 113.89758456153795, forS: 5.938850742804048 }
  - { kind: link-down, from: 0, to: 3, afterBootS: 120.39559912004648, forS: 2.2548592 }
