# Verdict: excused: frequency-preserved, return-to-midpoint, latch-before-reframe, boot-within-bound
# One controller starts long after the others have given up waiting for it.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 3, to: 2, latencyNs: 2559 }
    - { from: 2, to: 1, latencyNs: 4376 }
    - { from: 1, to: 0, latencyNs: 5639 }
    - { from: 0, to: 4, latencyNs: 8840 }
    - { from: 4, to: 3, latencyNs: 4339 }
    - { from: 4, to: 0, latencyNs: 6325 }
    - { from: 4, to: 1, latencyNs: 1014 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: -200, 2: -200, 3: -200, 4: 200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 40, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0 }
seed: 725426
faults:
  - { kind: controller-restart, node: 0, atS: 0, forS: 25.880900000000004 }
