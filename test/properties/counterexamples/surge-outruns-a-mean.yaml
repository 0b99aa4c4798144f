version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 4, to: 5, bothWays: true, latencyNs: 8155 }
    - { from: 5, to: 6, latencyNs: 8155 }
    - { from: 6, to: 1, bothWays: true, latencyNs: 8155 }
    - { from: 1, to: 3, latencyNs: 8155 }
    - { from: 3, to: 2, bothWays: true, latencyNs: 8155 }
    - { from: 2, to: 0, bothWays: true, latencyNs: 8155 }
    - { from: 0, to: 4, bothWays: true, latencyNs: 8155 }
    - { from: 4, to: 6, bothWays: true, latencyNs: 8155 }
    - { from: 6, to: 5, latencyNs: 8155 }
    - { from: 1, to: 2, latencyNs: 8155 }
    - { from: 3, to: 1, latencyNs: 8155 }
    - { from: 2, to: 1, latencyNs: 8155 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -96, 1: -12, 2: 89, 3: -80, 4: -57, 5: 66, 6: -84 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 4000, pollJitterUs: 40, schedule: fixed }
seed: 822376
faults:
  - { kind: node-down, node: 0, afterBootS: 0, forS: 1.3499 }
  - { kind: actuator-stuck, node: 0, afterBootS: 1.3507 }
