# A link that rejoins beside a nudging node must not leave the frequency walking.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 3, to: 6, bothWays: true, latencyNs: 8054 }
    - { from: 3, to: 4, latencyNs: 8054 }
    - { from: 4, to: 6, latencyNs: 8054 }
    - { from: 4, to: 1, latencyNs: 8054 }
    - { from: 1, to: 3, latencyNs: 8054 }
    - { from: 6, to: 0, bothWays: true, latencyNs: 8054 }
    - { from: 4, to: 2, bothWays: true, latencyNs: 8054 }
    - { from: 1, to: 5, bothWays: true, latencyNs: 8054 }
    - { from: 1, to: 4, latencyNs: 8054 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    offsetsPpm: { 0: -1, 1: 1, 2: -1, 3: -1, 4: -1, 5: 1, 6: -1 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 7892, gain: 4e-8 }
seed: 661048
faults:
  - { kind: link-stall, from: 4, to: 2, atS: 0.3023, forS: 0.09681 }
  - { kind: node-down, node: 6, afterBootS: 0, forS: 0.1567 }
  - { kind: link-stall, from: 5, to: 1, afterBootS: 3.325, forS: 0.3688 }
  - { kind: actuator-stuck, node: 6, afterBootS: 2.469, forS: 3.174 }
  - { kind: link-down, from: 0, to: 6, afterBootS: 0 }
