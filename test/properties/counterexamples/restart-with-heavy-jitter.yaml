# Verdict: held
# A controller restarts, with 2 frames of jitter and one-way links.
version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 1, to: 0, latencyNs: 412 }
    - { from: 0, to: 1, latencyNs: 727 }
    - { from: 0, to: 2, latencyNs: 1004 }
    - { from: 2, to: 3, latencyNs: 412 }
    - { from: 3, to: 0, latencyNs: 727 }
    - { from: 2, to: 1, latencyNs: 1004 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0,
    warmUpS: 600,
    offsetsPpm: { 0: 52, 1: 52, 2: 52, 3: 52 },
  }
links: { latencyNs: 300, bufferFrames: 26, counterBits: 31, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 24, errorPercent: 5, delayUs: 20 }
controller: { strategy: reframe, pollUs: 1200, pollJitterUs: 40 }
seed: 335009
faults:
  - { kind: controller-restart, node: 2, afterBootS: 0.128 }
