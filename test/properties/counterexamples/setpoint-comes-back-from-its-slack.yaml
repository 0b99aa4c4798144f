version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 1, to: 3, bothWays: true }
    - { from: 3, to: 5, bothWays: true }
    - { from: 5, to: 1, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
    - { from: 2, to: 4, bothWays: true }
    - { from: 4, to: 0, bothWays: true }
    - { from: 0, to: 5, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: 100, 3: -100, 4: 100, 5: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 5830, pollJitterUs: 0, schedule: fixed }
seed: 663491
faults:
  - { kind: link-stall, from: 0, to: 2, bothWays: true, afterBootS: 4.034, forS: 7.422 }
  - { kind: drift, node: 0, ppm: 4.280888, overS: 5.378, afterBootS: 11.882 }
  - {
      kind: link-stall,
      from: 5,
      to: 0,
      bothWays: true,
      afterBootS: 17.686,
      forS: 1.0756000000000001,
    }
