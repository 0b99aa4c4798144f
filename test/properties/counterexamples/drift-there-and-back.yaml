# Verdict: held
# One oscillator drifts faster than planned, and later drifts back.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 0, to: 2, latencyNs: 3270 }
    - { from: 2, to: 1, latencyNs: 8293 }
    - { from: 1, to: 0, latencyNs: 9454 }
    - { from: 1, to: 2, latencyNs: 3743 }
    - { from: 0, to: 1, latencyNs: 5321 }
    - { from: 2, to: 0, latencyNs: 7430 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: 86, 1: 30, 2: 35 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 1503, startsMs: { 0: 1487, 1: 180, 2: 616 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 24, errorPercent: 1, delayUs: 60 }
controller: { strategy: reframe, pollUs: 4800, pollJitterUs: 10 }
seed: 438761
faults:
  - { kind: drift, node: 1, ppm: 12.4, overS: 22.89, afterBootS: 21.06, forS: 45.782 }
