# Verdict: held
# A slip of 5 frames under 2 frames of jitter, which only the link's mean can show.
version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 3, latencyNs: 5308 }
    - { from: 3, to: 2, latencyNs: 4752 }
    - { from: 3, to: 1, latencyNs: 837 }
    - { from: 1, to: 3, latencyNs: 8442 }
    - { from: 1, to: 0, latencyNs: 1856 }
    - { from: 0, to: 1, latencyNs: 5308 }
    - { from: 0, to: 3, latencyNs: 4752 }
    - { from: 3, to: 0, latencyNs: 837 }
    - { from: 2, to: 0, latencyNs: 8442 }
    - { from: 0, to: 2, latencyNs: 1856 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: -33, 1: 77, 2: 69, 3: -92 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 1177, startsMs: { 0: 400, 1: 435, 2: 788, 3: 482 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 100 }
controller: { strategy: reframe, pollUs: 600, pollJitterUs: 0 }
seed: 336299
faults:
  - { kind: link-stall, from: 3, to: 1, bothWays: true, afterBootS: 0, forS: 4e-8 }
