# Verdict: held
# Two oscillators drift through each other, in buffers of 16 frames.
version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 8, 1: -8 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 14, startsMs: { 0: 14, 1: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7954, pollJitterUs: 0 }
seed: 864064
faults:
  - { kind: drift, node: 0, ppm: -11.9988, overS: 235.29411764705884, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 11.9988, overS: 235.29411764705884, afterBootS: 0 }
