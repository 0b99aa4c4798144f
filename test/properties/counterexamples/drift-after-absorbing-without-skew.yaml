version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 2, to: 6, latencyNs: 4171 }
    - { from: 6, to: 2, latencyNs: 3507 }
    - { from: 2, to: 1, latencyNs: 9902 }
    - { from: 1, to: 2, latencyNs: 3709 }
    - { from: 1, to: 7, latencyNs: 3458 }
    - { from: 7, to: 1, latencyNs: 265 }
    - { from: 7, to: 3, latencyNs: 6768 }
    - { from: 3, to: 7, latencyNs: 7926 }
    - { from: 3, to: 4, latencyNs: 1747 }
    - { from: 4, to: 3, latencyNs: 3840 }
    - { from: 4, to: 2, latencyNs: 4712 }
    - { from: 2, to: 4, latencyNs: 1404543 }
    - { from: 4, to: 0, latencyNs: 4171 }
    - { from: 0, to: 4, latencyNs: 3507 }
    - { from: 0, to: 5, latencyNs: 9902 }
    - { from: 5, to: 0, latencyNs: 3709 }
    - { from: 5, to: 4, latencyNs: 3458 }
    - { from: 4, to: 5, latencyNs: 265 }
    - { from: 6, to: 1, latencyNs: 6768 }
    - { from: 1, to: 6, latencyNs: 7926 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: 100, 4: 100, 5: 100, 6: -100, 7: 100 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1200, pollJitterUs: 0, centring: absorb }
seed: 508788
faults:
  - { kind: drift, node: 0, ppm: 2.83, overS: 38.29499323410014, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -2.83, overS: 38.29499323410014, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -2.83, overS: 38.29499323410014, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 2.83, overS: 38.29499323410014, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 2.83, overS: 38.29499323410014, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 2.83, overS: 38.29499323410014, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -2.83, overS: 38.29499323410014, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 2.83, overS: 38.29499323410014, afterBootS: 0 }
