version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 0, latencyNs: 3165 }
    - { from: 0, to: 2, latencyNs: 2884 }
    - { from: 0, to: 1, latencyNs: 1910658 }
    - { from: 1, to: 0, latencyNs: 8019 }
    - { from: 1, to: 3, latencyNs: 3043 }
    - { from: 3, to: 1, latencyNs: 374 }
    - { from: 3, to: 4, latencyNs: 5620 }
    - { from: 4, to: 3, latencyNs: 5218 }
    - { from: 2, to: 1, latencyNs: 5584 }
    - { from: 1, to: 2, latencyNs: 7765 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: 1, 1: 1, 2: 1, 3: -1, 4: -1 },
    warmUpsPpm: { 0: -2, 1: -2, 2: -2, 3: 2, 4: 2 },
  }
links: { latencyNs: 300, bufferFrames: 22, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 1191, startsMs: { 0: 0, 1: 1191, 2: 1191, 3: 1191, 4: 0 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 20,
    errorsPercent: { 0: 1, 1: 1, 2: 1, 3: -1, 4: 1 },
  }
controller: { strategy: reframe, pollUs: 3200, pollJitterUs: 40, schedule: fixed }
seed: 257004
faults:
  - { kind: node-down, node: 1, afterBootS: 75.484, forS: 1.6422999999999999 }
  - { kind: node-down, node: 2, afterBootS: 152.6103, forS: 0.06569 }
  - { kind: node-down, node: 3, afterBootS: 228.15999, forS: 0.8047 }
  - { kind: node-down, node: 4, afterBootS: 304.44869, forS: 1.6422999999999999 }
  - { kind: node-down, node: 0, afterBootS: 381.57499, forS: 1.412 }
  - { kind: node-down, node: 1, afterBootS: 458.47099, forS: 1.6422999999999999 }
  - { kind: node-down, node: 2, afterBootS: 535.59729, forS: 0.6569 }
  - { kind: node-down, node: 3, afterBootS: 611.73819, forS: 0.2792 }
  - { kind: node-down, node: 4, afterBootS: 687.50139, forS: 1.6422999999999999 }
  - { kind: node-down, node: 0, afterBootS: 764.62769, forS: 0.5748 }
  - { kind: node-down, node: 1, afterBootS: 840.68649, forS: 1.6422999999999999 }
