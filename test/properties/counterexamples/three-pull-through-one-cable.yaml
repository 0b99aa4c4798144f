# Verdict: held
# Two reboots and two stalls overlap in a network with a bottleneck, in buffers of 16 frames.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 4, to: 0, latencyNs: 5203 }
    - { from: 0, to: 4, latencyNs: 9203 }
    - { from: 0, to: 3, latencyNs: 4557 }
    - { from: 3, to: 0, latencyNs: 7102 }
    - { from: 3, to: 7, latencyNs: 4361 }
    - { from: 7, to: 3, latencyNs: 4344 }
    - { from: 7, to: 0, latencyNs: 9517 }
    - { from: 0, to: 7, latencyNs: 5931 }
    - { from: 7, to: 5, latencyNs: 2039 }
    - { from: 5, to: 7, latencyNs: 5203 }
    - { from: 5, to: 1, latencyNs: 9203 }
    - { from: 1, to: 5, latencyNs: 4557 }
    - { from: 1, to: 7, latencyNs: 7102 }
    - { from: 7, to: 1, latencyNs: 4361 }
    - { from: 1, to: 6, latencyNs: 4344 }
    - { from: 6, to: 1, latencyNs: 9517 }
    - { from: 6, to: 2, latencyNs: 5931 }
    - { from: 2, to: 6, latencyNs: 2039 }
    - { from: 4, to: 3, latencyNs: 5203 }
    - { from: 4, to: 7, latencyNs: 9203 }
    - { from: 3, to: 4, latencyNs: 4557 }
    - { from: 7, to: 4, latencyNs: 7102 }
    - { from: 5, to: 6, latencyNs: 4361 }
    - { from: 5, to: 2, latencyNs: 4344 }
    - { from: 1, to: 2, latencyNs: 9517 }
    - { from: 6, to: 5, latencyNs: 5931 }
    - { from: 2, to: 5, latencyNs: 2039 }
    - { from: 2, to: 1, latencyNs: 5203 }
    - { from: 7, to: 6, latencyNs: 9203 }
    - { from: 6, to: 7, latencyNs: 4557 }
    - { from: 6, to: 0, latencyNs: 7102 }
    - { from: 0, to: 6, latencyNs: 4361 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: -100, 1: 100, 2: 100, 3: -100, 4: -100, 5: 100, 6: 100, 7: -100 },
    warmUpsPpm: { 0: -2, 1: 2, 2: 2, 3: -2, 4: -2, 5: 2, 6: 2, 7: -2 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 21, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 60 }
controller: { strategy: reframe, pollUs: 1200, pollJitterUs: 0 }
seed: 527292
faults:
  - { kind: node-down, node: 5, afterBootS: 0, forS: 0.0024 }
  - { kind: link-stall, from: 3, to: 0, afterBootS: 0.001296, forS: 4e-8 }
  - { kind: link-stall, from: 7, to: 5, afterBootS: 0.001296, forS: 0.0306 }
  - { kind: node-down, node: 7, afterBootS: 0.357, forS: 3.06 }
