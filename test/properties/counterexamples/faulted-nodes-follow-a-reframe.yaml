version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  links:
    - { from: 6, to: 7, latencyNs: 1526 }
    - { from: 7, to: 8, latencyNs: 543 }
    - { from: 8, to: 3, latencyNs: 4443 }
    - { from: 3, to: 4, latencyNs: 8938 }
    - { from: 4, to: 2, latencyNs: 5995 }
    - { from: 2, to: 1, latencyNs: 8853 }
    - { from: 1, to: 5, latencyNs: 3149 }
    - { from: 5, to: 6, latencyNs: 9214 }
    - { from: 1, to: 0, latencyNs: 1101 }
    - { from: 0, to: 4, latencyNs: 5175 }
    - { from: 5, to: 4, latencyNs: 660 }
    - { from: 4, to: 6, latencyNs: 9609 }
    - { from: 0, to: 2, latencyNs: 591100 }
    - { from: 6, to: 3, latencyNs: 2254 }
    - { from: 4, to: 5, latencyNs: 3793 }
    - { from: 6, to: 2, latencyNs: 2952 }
    - { from: 1, to: 8, latencyNs: 1526 }
    - { from: 4, to: 0, latencyNs: 543 }
    - { from: 1, to: 7, latencyNs: 4443 }
    - { from: 0, to: 1, latencyNs: 8938 }
    - { from: 3, to: 7, latencyNs: 5995 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 25, 1: 25, 2: -25, 3: -25, 4: -25, 5: 25, 6: -25, 7: -25, 8: 25 },
  }
links: { latencyNs: 300, bufferFrames: 24, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 3136, pollJitterUs: 0, schedule: fixed }
seed: 263632
faults:
  - { kind: link-down, from: 3, to: 7, afterBootS: 2.7515, forS: 0.2421 }
  - { kind: polls-missed, node: 4, atS: 0, forS: 2.751 }
  - { kind: link-stall, from: 4, to: 2, afterBootS: 0.4127, forS: 0.006272 }
