version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 3, latencyNs: 5420 }
    - { from: 3, to: 0, latencyNs: 5296 }
    - { from: 0, to: 1, latencyNs: 8300 }
    - { from: 0, to: 4, latencyNs: 8029 }
    - { from: 4, to: 0, latencyNs: 5420 }
    - { from: 4, to: 2, latencyNs: 5296 }
    - { from: 2, to: 4, latencyNs: 8300 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: 100, 3: -100, 4: -100 },
    warmUpsPpm: { 0: 2, 1: 2, 2: -2, 3: 2, 4: 2 },
  }
links: { latencyNs: 300, bufferFrames: 9740, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: 5, 1: 5, 2: -5, 3: -5, 4: -5 },
  }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 10, gain: 2e-9 }
seed: 104526
faults:
  - { kind: node-down, node: 2, afterBootS: 30.04, forS: 42.9188 }
  - { kind: link-stall, from: 4, to: 2, afterBootS: 70.82 }
  - { kind: polls-missed, node: 0, atS: 42.92, forS: 0.063 }
  - { kind: node-down, node: 4, afterBootS: 3086 }
