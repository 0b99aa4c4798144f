# A stuck node that also hears an unrelated clock cannot carry.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, offsetsPpm: { 0: 52, 1: 70, 2: 52 } }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 200 }
seed: 670579
faults:
  - { kind: actuator-stuck, node: 0, afterBootS: 0 }
  - { kind: drift, node: 0, ppm: 0.2398, overS: 4.119, afterBootS: 0, forS: 0.02716 }
  - { kind: link-down, from: 0, to: 2, afterBootS: 0.659 }
