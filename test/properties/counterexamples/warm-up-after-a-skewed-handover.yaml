version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 3, to: 6, bothWays: true }
    - { from: 3, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 6, bothWays: true }
    - { from: 0, to: 5, bothWays: true }
    - { from: 5, to: 7, bothWays: true }
    - { from: 7, to: 4, bothWays: true }
    - { from: 4, to: 2, bothWays: true }
    - { from: 2, to: 6, bothWays: true }
    - { from: 7, to: 0, bothWays: true }
    - { from: 6, to: 4, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: 100, 3: -100, 4: 100, 5: -100, 6: 100, 7: -100 },
    warmUpsPpm: { 0: -0.5, 1: -0.5, 2: 0.5, 3: -0.5, 4: 0.5, 5: -0.5, 6: 0.5, 7: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 5, startsMs: { 0: 5, 1: 5, 2: 5, 3: 5, 4: 5, 5: 0, 6: 0, 7: 5 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 60 }
controller: { strategy: reframe, pollUs: 3600, pollJitterUs: 0, schedule: fixed }
seed: 550560
durationS: 319
faults:
  - { kind: link-stall, from: 4, to: 2, bothWays: true, afterBootS: 0.00951, forS: 0.7312 }
