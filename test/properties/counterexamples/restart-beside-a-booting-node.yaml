version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 4, to: 5, latencyNs: 6469 }
    - { from: 5, to: 4, latencyNs: 1393085 }
    - { from: 5, to: 6, latencyNs: 3154 }
    - { from: 6, to: 5, latencyNs: 3645 }
    - { from: 4, to: 0, latencyNs: 6846 }
    - { from: 0, to: 4, latencyNs: 6834 }
    - { from: 5, to: 1, latencyNs: 9019 }
    - { from: 1, to: 5, latencyNs: 88 }
    - { from: 1, to: 6, latencyNs: 6469 }
    - { from: 6, to: 1, latencyNs: 1393085 }
    - { from: 1, to: 2, latencyNs: 3154 }
    - { from: 2, to: 1, latencyNs: 3645 }
    - { from: 2, to: 3, latencyNs: 6846 }
    - { from: 3, to: 2, latencyNs: 6834 }
    - { from: 3, to: 4, latencyNs: 9019 }
    - { from: 4, to: 3, latencyNs: 88 }
    - { from: 3, to: 0, latencyNs: 6469 }
    - { from: 1, to: 0, latencyNs: 1393085 }
    - { from: 0, to: 1, latencyNs: 3154 }
    - { from: 0, to: 2, latencyNs: 3645 }
    - { from: 4, to: 2, latencyNs: 6846 }
    - { from: 2, to: 4, latencyNs: 6834 }
    - { from: 3, to: 6, latencyNs: 9019 }
    - { from: 6, to: 3, latencyNs: 88 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 25, 1: -25, 2: -25, 3: 25, 4: -25, 5: -25, 6: -25 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 13, startsMs: { 0: 0, 1: 13, 2: 0, 3: 0, 4: 13, 5: 0, 6: 0 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 8967, pollJitterUs: 0 }
seed: 315315
faults:
  - { kind: node-down, node: 4, afterBootS: 0, forS: 0.002331 }
  - { kind: link-stall, from: 1, to: 2, afterBootS: 0.07668, forS: 2.4e-8 }
  - { kind: node-down, node: 2, afterBootS: 3.604, forS: 23.004 }
  - { kind: controller-restart, node: 1, afterBootS: 27.138 }
