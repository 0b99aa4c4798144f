version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 5, to: 1, latencyNs: 5230 }
    - { from: 1, to: 5, latencyNs: 909801 }
    - { from: 5, to: 3, latencyNs: 6554 }
    - { from: 3, to: 5, latencyNs: 7138 }
    - { from: 3, to: 2, latencyNs: 5699 }
    - { from: 2, to: 3, latencyNs: 1374 }
    - { from: 2, to: 6, latencyNs: 3370 }
    - { from: 6, to: 2, latencyNs: 8336 }
    - { from: 6, to: 4, latencyNs: 6353 }
    - { from: 4, to: 6, latencyNs: 9437 }
    - { from: 4, to: 0, latencyNs: 1994 }
    - { from: 0, to: 4, latencyNs: 5230 }
    - { from: 0, to: 7, latencyNs: 909801 }
    - { from: 7, to: 0, latencyNs: 6554 }
    - { from: 7, to: 3, latencyNs: 7138 }
    - { from: 3, to: 7, latencyNs: 5699 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -0.23, 1: -0.89, 2: -0.54, 3: 0.02, 4: 0.04, 5: -0.05, 6: -1, 7: -0.23 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 24, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 9600, pollJitterUs: 0, schedule: fixed, gain: 1e-8 }
seed: 757221
faults:
  - { kind: drift, node: 0, ppm: 0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 0.20244375359999997, overS: 288, afterBootS: 0 }
  - { kind: link-stall, from: 5, to: 1, afterBootS: 0, forS: 8e-9 }
  - { kind: link-stall, from: 5, to: 1, afterBootS: 4.72, forS: 8e-9 }
  - { kind: link-stall, from: 5, to: 1, afterBootS: 9.44, forS: 8e-9 }
