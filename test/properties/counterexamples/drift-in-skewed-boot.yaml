# A node that gave up on its boot must wait for a late neighbour's reframe.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 4, to: 0, latencyNs: 0 }
    - { from: 0, to: 4, latencyNs: 8508 }
    - { from: 0, to: 1, latencyNs: 0 }
    - { from: 1, to: 0, latencyNs: 9529 }
    - { from: 1, to: 2, latencyNs: 5340 }
    - { from: 2, to: 1, latencyNs: 8702 }
    - { from: 2, to: 3, latencyNs: 8650 }
    - { from: 3, to: 2, latencyNs: 2948 }
    - { from: 3, to: 4, latencyNs: 0 }
    - { from: 4, to: 3, latencyNs: 8508 }
    - { from: 2, to: 0, latencyNs: 0 }
    - { from: 0, to: 2, latencyNs: 9529 }
    - { from: 1, to: 4, latencyNs: 5340 }
    - { from: 4, to: 1, latencyNs: 8702 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    offsetsPpm: { 0: 2.4, 1: 5.36, 2: 2.4, 3: 5.36, 4: 2.4 },
  }
links: { latencyNs: 300, bufferFrames: 24, counterBits: 32 }
boot: { skewMs: 1622, startsMs: { 0: 486, 1: 665, 2: 1151, 3: 1248, 4: 1411 } }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 369 }
seed: 377461
faults:
  - { kind: drift, node: 0, ppm: 9.214, overS: 5.181, atS: 0 }
