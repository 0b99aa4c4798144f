version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 4, to: 0 }
    - { from: 0, to: 5 }
    - { from: 5, to: 6 }
    - { from: 6, to: 2 }
    - { from: 2, to: 3 }
    - { from: 3, to: 1 }
    - { from: 1, to: 4 }
    - { from: 4, to: 5 }
    - { from: 4, to: 6 }
    - { from: 0, to: 4 }
    - { from: 0, to: 6 }
    - { from: 5, to: 4 }
    - { from: 5, to: 0 }
    - { from: 6, to: 4 }
    - { from: 6, to: 0 }
    - { from: 6, to: 5 }
    - { from: 2, to: 1 }
    - { from: 3, to: 2 }
    - { from: 1, to: 2 }
    - { from: 1, to: 3 }
    - { from: 2, to: 6 }
    - { from: 1, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: 100, 1: -100, 2: 100, 3: -100, 4: 100, 5: 100, 6: 100 },
    warmUpsPpm: { 0: -2, 1: 2, 2: -2, 3: 2, 4: -2, 5: -2, 6: -2 },
  }
links: { latencyNs: 300, bufferFrames: 30, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 60,
    errorsPercent: { 0: -5, 1: -5, 2: 5, 3: 5, 4: -5, 5: 5, 6: -5 },
  }
controller: { strategy: reframe, pollUs: 1000, pollJitterUs: 40 }
seed: 820510
durationS: 106
faults:
  - { kind: node-down, node: 0, atS: 0.0786, forS: 0.262 }
  - { kind: controller-restart, node: 1, afterBootS: 0.053, forS: 0.262 }
  - { kind: drift, node: 6, ppm: -7.308, overS: 0, afterBootS: 0.368 }
  - { kind: drift, node: 0, ppm: 0.0371586, overS: 3.643, atS: 0 }
  - { kind: drift, node: 1, ppm: -0.0371586, overS: 3.643, atS: 0 }
  - { kind: drift, node: 2, ppm: 0.0371586, overS: 3.643, atS: 0 }
  - { kind: drift, node: 3, ppm: -0.0371586, overS: 3.643, atS: 0 }
  - { kind: drift, node: 4, ppm: 0.0371586, overS: 3.643, atS: 0 }
  - { kind: drift, node: 5, ppm: 0.0371586, overS: 3.643, atS: 0 }
  - { kind: drift, node: 6, ppm: 0.0371586, overS: 3.643, atS: 0 }
