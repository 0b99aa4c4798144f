# A run must not end while deep buffers are still coming back from a drift.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 0, latencyNs: 3305 }
    - { from: 0, to: 2, latencyNs: 0 }
    - { from: 0, to: 1, latencyNs: 297 }
    - { from: 1, to: 0, latencyNs: 146 }
    - { from: 1, to: 2, latencyNs: 9727 }
    - { from: 2, to: 1, latencyNs: 2901 }
clock: { nominalHz: 125000000, tolerancePpm: 1, offsetsPpm: { 0: 0, 1: 0, 2: 0 } }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 27 }
boot: { skewMs: 0 }
actuator: { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 32 }
controller: { strategy: reframe, pollUs: 3104, gain: 4e-8 }
seed: 850289
faults:
  - { kind: node-down, node: 0, afterBootS: 0, forS: 0.000672 }
  - { kind: drift, node: 2, ppm: 3.099, overS: 0.9535, afterBootS: 0, forS: 2.231 }
