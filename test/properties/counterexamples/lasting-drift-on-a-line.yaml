version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 4, to: 6, latencyNs: 1672342 }
    - { from: 6, to: 4, latencyNs: 8162 }
    - { from: 6, to: 5, latencyNs: 8121 }
    - { from: 5, to: 6, latencyNs: 1101868 }
    - { from: 5, to: 3, latencyNs: 6429 }
    - { from: 3, to: 5, latencyNs: 2494 }
    - { from: 3, to: 1, latencyNs: 2933 }
    - { from: 1, to: 3, latencyNs: 9457 }
    - { from: 1, to: 0, latencyNs: 4964 }
    - { from: 0, to: 1, latencyNs: 5551 }
    - { from: 0, to: 2, latencyNs: 7304 }
    - { from: 2, to: 0, latencyNs: 4923 }
    - { from: 2, to: 7, latencyNs: 1800493 }
    - { from: 7, to: 2, latencyNs: 9175 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 14, 1: 69, 2: 72, 3: 83, 4: -13, 5: -98, 6: 14, 7: 69 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 3127, pollJitterUs: 0 }
seed: 137949
faults:
  - { kind: drift, node: 0, ppm: 34.5858, overS: 195.4, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 34.5858, overS: 195.4, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 34.5858, overS: 195.4, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 34.5858, overS: 195.4, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -34.5858, overS: 195.4, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -34.5858, overS: 195.4, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 34.5858, overS: 195.4, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 34.5858, overS: 195.4, afterBootS: 0 }
