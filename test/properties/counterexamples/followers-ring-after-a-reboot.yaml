# Verdict: held
# A long outage of one node in a drifting network with one-way links and 2 frames of jitter.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  links:
    - { from: 4, to: 3, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 0, to: 8, bothWays: true }
    - { from: 8, to: 7, bothWays: true }
    - { from: 7, to: 6, bothWays: true }
    - { from: 6, to: 1, bothWays: true }
    - { from: 1, to: 2 }
    - { from: 2, to: 5, bothWays: true }
    - { from: 5, to: 4, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 0,
    warmUpS: 600,
    offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: 100, 4: 100, 5: -100, 6: -100, 7: 100, 8: 100 },
  }
links: { latencyNs: 300, bufferFrames: 68, counterBits: 32, jitterFrames: 2 }
boot:
  { skewMs: 1141, startsMs: { 0: 1141, 1: 1141, 2: 0, 3: 0, 4: 0, 5: 1141, 6: 1141, 7: 0, 8: 0 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 0,
    errorsPercent: { 0: 5, 1: -5, 2: -5, 3: -5, 4: 5, 5: 5, 6: -5, 7: -5, 8: -5 },
  }
controller: { strategy: reframe, pollUs: 2400, pollJitterUs: 0, schedule: planned }
seed: 352190
faults:
  - { kind: node-down, node: 6, afterBootS: 0.00936, forS: 10.599 }
  - { kind: drift, node: 0, ppm: 0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 1, ppm: -0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 2, ppm: -0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 3, ppm: 0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 4, ppm: 0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 5, ppm: -0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 6, ppm: -0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 7, ppm: 0.32270400000000005, overS: 19.44, atS: 0 }
  - { kind: drift, node: 8, ppm: 0.32270400000000005, overS: 19.44, atS: 0 }
