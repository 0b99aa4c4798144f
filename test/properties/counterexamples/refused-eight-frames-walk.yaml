version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 0, to: 1 }
    - { from: 1, to: 3 }
    - { from: 3, to: 2 }
    - { from: 2, to: 0 }
    - { from: 0, to: 3 }
    - { from: 0, to: 2 }
    - { from: 1, to: 0 }
    - { from: 1, to: 2 }
    - { from: 3, to: 0 }
    - { from: 3, to: 1 }
    - { from: 2, to: 1 }
    - { from: 2, to: 3 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: 100, 3: 100 },
  }
links: { latencyNs: 300, bufferFrames: 8, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 16, startsMs: { 0: 16, 1: 16, 2: 16, 3: 16 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 5911, pollJitterUs: 0 }
seed: 270796
faults:
  - { kind: drift, node: 0, ppm: 6.886427466689736, overS: 173.02581574597326, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -6.886427466689736, overS: 173.02581574597326, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -6.886427466689736, overS: 173.02581574597326, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 6.886427466689736, overS: 173.02581574597326, afterBootS: 0 }
  - {
      kind: link-down,
      from: 0,
      to: 2,
      bothWays: true,
      afterBootS: 53.96217102218128,
      forS: 0.254173,
    }
  - { kind: node-down, node: 2, afterBootS: 77.08881574597326, forS: 17.970320619882184 }
  - { kind: node-down, node: 3, afterBootS: 83.58318223340949, forS: 5.920184371502496 }
