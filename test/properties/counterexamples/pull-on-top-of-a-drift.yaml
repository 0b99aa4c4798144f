version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100, 2: -100, 3: -100 },
  }
links: { latencyNs: 300, bufferFrames: 18, counterBits: 20, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 84, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 4200, pollJitterUs: 40, schedule: fixed }
seed: 461605
faults:
  - { kind: node-down, node: 2, afterBootS: 0, forS: 38.330999999999996 }
  - { kind: link-down, from: 0, to: 3, afterBootS: 38.6346, forS: 38.330999999999996 }
  - { kind: drift, node: 0, ppm: 0.641421, overS: 108.9, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.641421, overS: 108.9, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.641421, overS: 108.9, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -0.641421, overS: 108.9, afterBootS: 0 }
