version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 3 }
    - { from: 3, to: 4, bothWays: true }
    - { from: 4, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 3 }
    - { from: 2, to: 4 }
    - { from: 0, to: 4 }
    - { from: 3, to: 2 }
    - { from: 3, to: 0 }
    - { from: 4, to: 2 }
    - { from: 4, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: 1, 1: -1, 2: 1, 3: -1, 4: 1 },
    warmUpsPpm: { 0: -2, 1: 2, 2: -2, 3: 2, 4: -2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 100 }
controller: { strategy: reframe, pollUs: 5080, pollJitterUs: 40 }
seed: 433251
durationS: 449
faults:
  - { kind: link-stall, from: 4, to: 2, afterBootS: 31.834574000349328, forS: 1.36e-7 }
  - { kind: link-down, from: 2, to: 0, afterBootS: 39.50147979369557, forS: 0.2105655659387261 }
  - { kind: link-stall, from: 2, to: 1, afterBootS: 46.03996880460582, forS: 2.08e-7 }
  - { kind: link-down, from: 0, to: 3, afterBootS: 82.94676060427437, forS: 0.03578006686425768 }
  - { kind: node-down, node: 4, afterBootS: 110.07590737872016, forS: 0.6422599400393665 }
  - { kind: drift, node: 0, ppm: 40, overS: 388.3495145631068, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -40, overS: 388.3495145631068, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -40, overS: 388.3495145631068, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 40, overS: 388.3495145631068, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 40, overS: 388.3495145631068, afterBootS: 0 }
