# Verdict: held
# A link slips while the controller that it feeds is resuming.
version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 11, startsMs: { 0: 0, 1: 11 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 9114, pollJitterUs: 0, schedule: fixed }
seed: 567715
faults:
  - { kind: controller-restart, node: 1, afterBootS: 0.03618, forS: 0.01568 }
  - { kind: link-stall, from: 0, to: 1, afterBootS: 0.45386, forS: 4.8e-8 }
