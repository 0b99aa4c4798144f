# Verdict: held
# A reboot splits a line of warming nodes into islands, which must meet again.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 3, to: 5, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 6, bothWays: true }
    - { from: 6, to: 4, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: -8, 2: 8, 3: 8, 4: -8, 5: 8, 6: -8 },
    warmUpsPpm: { 0: 2, 1: 2, 2: -2, 3: -2, 4: 2, 5: -2, 6: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 31, jitterFrames: 0.5 }
boot: { skewMs: 100, startsMs: { 0: 0, 1: 100, 2: 100, 3: 0, 4: 0, 5: 100, 6: 100 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 60 }
controller: { strategy: reframe, pollUs: 7833, pollJitterUs: 40, schedule: planned }
seed: 49492
faults:
  - { kind: node-down, node: 1, afterBootS: 0.0159, forS: 0.329 }
