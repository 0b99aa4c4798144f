version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 4 }
    - { from: 4, to: 3 }
    - { from: 3, to: 1 }
    - { from: 1, to: 5 }
    - { from: 5, to: 0 }
    - { from: 0, to: 2 }
    - { from: 2, to: 3 }
    - { from: 2, to: 1 }
    - { from: 2, to: 5 }
    - { from: 2, to: 0 }
    - { from: 4, to: 2 }
    - { from: 4, to: 1 }
    - { from: 4, to: 5 }
    - { from: 4, to: 0 }
    - { from: 3, to: 2 }
    - { from: 3, to: 4 }
    - { from: 3, to: 5 }
    - { from: 3, to: 0 }
    - { from: 1, to: 2 }
    - { from: 1, to: 4 }
    - { from: 1, to: 3 }
    - { from: 1, to: 0 }
    - { from: 5, to: 2 }
    - { from: 5, to: 4 }
    - { from: 5, to: 3 }
    - { from: 5, to: 1 }
    - { from: 0, to: 4 }
    - { from: 0, to: 3 }
    - { from: 0, to: 1 }
    - { from: 0, to: 5 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 2,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: 7.5, 1: -0.5, 2: 7.5, 3: -0.5, 4: 7.5, 5: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 18, counterBits: 31, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 1, delayUs: 20 }
controller: { strategy: reframe, pollUs: 4994, pollJitterUs: 10, schedule: fixed, gain: 1e-8 }
seed: 217619
faults:
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.0085, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.02125, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.05525, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.0595, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.068, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.07225, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.28045, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.42495, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.46745, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.46745, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.71815, forS: 8e-9 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.84565, forS: 8e-9 }
