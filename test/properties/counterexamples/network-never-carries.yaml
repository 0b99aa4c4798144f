# Verdict: fails beyond the plan: frequency-preserved, return-to-midpoint, boot-within-bound
# Faults keep two nodes from ever finishing their boot. The run fails, though no promise is broken.
version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 7896 }
    - { from: 1, to: 0, latencyNs: 636 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -58, 1: 84 },
  }
links: { latencyNs: 300, bufferFrames: 22, counterBits: 30, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 100, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0 }
seed: 156058
faults:
  - { kind: node-down, node: 1, afterBootS: 0.015 }
  - { kind: controller-restart, node: 1, atS: 198.5, forS: 0.1 }
  - { kind: link-stall, from: 0, to: 1, bothWays: true, afterBootS: 0.466, forS: 324.9 }
  - { kind: polls-missed, node: 1, afterBootS: 325.571, forS: 451.2015 }
