version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 3, to: 6, bothWays: true }
    - { from: 6, to: 0, bothWays: true }
    - { from: 0, to: 4, bothWays: true }
    - { from: 4, to: 5, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 33, 1: 61, 2: -13, 3: 80, 4: 28, 5: -70, 6: 51 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1000, pollJitterUs: 0, centring: reframe }
seed: 331771
durationS: 31
faults:
  - { kind: drift, node: 5, ppm: -4.515, overS: 0, afterBootS: 0.02262, forS: 1.525 }
