version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 3, to: 1, latencyNs: 7095 }
    - { from: 1, to: 3, latencyNs: 9975 }
    - { from: 1, to: 0, latencyNs: 6167 }
    - { from: 0, to: 1, latencyNs: 7095 }
    - { from: 0, to: 3, latencyNs: 9975 }
    - { from: 3, to: 0, latencyNs: 6167 }
    - { from: 0, to: 5, latencyNs: 7095 }
    - { from: 5, to: 0, latencyNs: 9975 }
    - { from: 1, to: 4, latencyNs: 6167 }
    - { from: 4, to: 1, latencyNs: 7095 }
    - { from: 4, to: 3, latencyNs: 9975 }
    - { from: 3, to: 4, latencyNs: 6167 }
    - { from: 1, to: 7, latencyNs: 7095 }
    - { from: 7, to: 1, latencyNs: 9975 }
    - { from: 7, to: 0, latencyNs: 6167 }
    - { from: 0, to: 7, latencyNs: 7095 }
    - { from: 7, to: 2, latencyNs: 9975 }
    - { from: 2, to: 7, latencyNs: 6167 }
    - { from: 2, to: 0, latencyNs: 7095 }
    - { from: 0, to: 2, latencyNs: 9975 }
    - { from: 1, to: 6, latencyNs: 6167 }
    - { from: 6, to: 1, latencyNs: 7095 }
    - { from: 6, to: 5, latencyNs: 9975 }
    - { from: 5, to: 6, latencyNs: 6167 }
    - { from: 5, to: 4, latencyNs: 7095 }
    - { from: 5, to: 7, latencyNs: 9975 }
    - { from: 4, to: 5, latencyNs: 6167 }
    - { from: 4, to: 7, latencyNs: 7095 }
    - { from: 7, to: 5, latencyNs: 9975 }
    - { from: 7, to: 4, latencyNs: 6167 }
    - { from: 2, to: 6, latencyNs: 7095 }
    - { from: 6, to: 2, latencyNs: 9975 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: -7, 1: 46, 2: -18, 3: 54, 4: 36, 5: -25, 6: -49, 7: -7 },
  }
links: { latencyNs: 300, bufferFrames: 46, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 1329, startsMs: { 0: 571, 1: 1262, 2: 39, 3: 106, 4: 770, 5: 637, 6: 79, 7: 132 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 100 }
controller: { strategy: reframe, pollUs: 2400, pollJitterUs: 0, gain: 4e-8 }
seed: 990464
faults:
  - { kind: drift, node: 0, ppm: -33.45, overS: 150, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 33.45, overS: 150, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -33.45, overS: 150, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 33.45, overS: 150, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 33.45, overS: 150, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -33.45, overS: 150, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -33.45, overS: 150, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: -33.45, overS: 150, afterBootS: 0 }
