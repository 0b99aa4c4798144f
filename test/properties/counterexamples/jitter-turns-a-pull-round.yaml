# Verdict: excused: frequency-preserved, return-to-midpoint, latch-before-reframe, boot-within-bound, counters-within-bound, others-keep-carrying
# A late link pulls through 2 frames of jitter, which must not turn the pull round.
version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 296 }
    - { from: 0, to: 1, latencyNs: 4830 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 3,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -1.28, 1: -3.04 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 60 }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 40, schedule: planned }
seed: 155897
faults:
  - { kind: link-stall, from: 0, to: 1, atS: 7.916, forS: 16.4925 }
  - { kind: drift, node: 0, ppm: 2.545, overS: 0, afterBootS: 5.168 }
  - { kind: controller-restart, node: 0, afterBootS: 5.391, forS: 0.0016 }
  - { kind: link-stall, from: 0, to: 1, atS: 0, forS: 10.995 }
