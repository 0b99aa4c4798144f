version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 2, to: 6 }
    - { from: 6, to: 3 }
    - { from: 3, to: 2 }
    - { from: 6, to: 0 }
    - { from: 0, to: 4 }
    - { from: 4, to: 2 }
    - { from: 0, to: 5 }
    - { from: 5, to: 4 }
    - { from: 5, to: 1 }
    - { from: 1, to: 4 }
    - { from: 4, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: 1, 1: 1, 2: -1, 3: -1, 4: 1, 5: 1, 6: -1 },
    warmUpsPpm: { 0: -2, 1: -2, 2: 2, 3: 2, 4: -2, 5: -2, 6: 2 },
  }
links: { latencyNs: 300, bufferFrames: 62, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 0,
    errorsPercent: { 0: 5, 1: -5, 2: -5, 3: -5, 4: -5, 5: 5, 6: -5 },
  }
controller: { strategy: reframe, pollUs: 1000, pollJitterUs: 40 }
seed: 846624
faults:
  - { kind: link-stall, from: 6, to: 3, bothWays: true, afterBootS: 0.02006, forS: 0.4026 }
