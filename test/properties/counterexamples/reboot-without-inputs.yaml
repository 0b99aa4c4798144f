# A node in holdover must not follow a neighbour that rebooted with no inputs.
version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 3, to: 0 }
    - { from: 0, to: 1 }
    - { from: 1, to: 2 }
    - { from: 2, to: 3 }
clock: { nominalHz: 125000000, tolerancePpm: 100, offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: 100 } }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 400 }
seed: 0
faults:
  - { kind: node-down, node: 0, afterBootS: 0, forS: 0.1252 }
  - { kind: node-down, node: 1, afterBootS: 0, forS: 0.00388 }
  - { kind: link-down, from: 3, to: 0, afterBootS: 0, forS: 0.00388 }
