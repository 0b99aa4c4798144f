# A nudge must not chase the neighbour that is following it.
version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 1, offsetsPpm: { 0: -1, 1: 1 } }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 200, gain: 5e-9 }
seed: 749391
faults:
  - { kind: node-down, node: 0, afterBootS: 9.569, forS: 0.231 }
