version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 1, to: 3, latencyNs: 2223 }
    - { from: 3, to: 1, latencyNs: 9669 }
    - { from: 3, to: 2, latencyNs: 9505 }
    - { from: 2, to: 3, latencyNs: 4685 }
    - { from: 2, to: 0, latencyNs: 4851 }
    - { from: 0, to: 2, latencyNs: 7971 }
    - { from: 1, to: 2, latencyNs: 4759 }
    - { from: 2, to: 1, latencyNs: 2120 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100, 2: -100, 3: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 12, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0, centring: reframe }
seed: 65157
faults:
  - { kind: link-down, from: 2, to: 3, afterBootS: 31.8, forS: 0.1 }
  - { kind: node-down, node: 3, atS: 130.9, forS: 0.016 }
  - { kind: actuator-stuck, node: 3, afterBootS: 32.0041, forS: 561.1320000000001 }
  - { kind: link-down, from: 3, to: 2, afterBootS: 593.1511, forS: 33.67 }
  - { kind: actuator-stuck, node: 3, afterBootS: 625.4711, forS: 37.4088 }
