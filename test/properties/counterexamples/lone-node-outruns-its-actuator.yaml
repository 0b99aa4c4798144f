# Verdict: held
# One of two drifting nodes reboots, and has only a slow actuator to catch up with.
version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 3884 }
    - { from: 1, to: 0, latencyNs: 8407 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -7.52, 1: 4.32 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 8563, pollJitterUs: 0, schedule: planned }
seed: 996152
faults:
  - { kind: node-down, node: 1, afterBootS: 4.309, forS: 0.006337 }
  - { kind: drift, node: 0, ppm: -0.4999680000000001, overS: 39.06, atS: 0 }
  - { kind: drift, node: 1, ppm: 0.4999680000000001, overS: 39.06, atS: 0 }
