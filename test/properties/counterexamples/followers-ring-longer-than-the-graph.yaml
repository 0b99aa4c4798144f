version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 3, to: 1 }
    - { from: 1, to: 2 }
    - { from: 2, to: 0 }
    - { from: 0, to: 4 }
    - { from: 4, to: 3 }
    - { from: 0, to: 2 }
    - { from: 4, to: 1 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: 55, 1: -63, 2: 52, 3: 55, 4: -63 },
  }
links: { latencyNs: 300, bufferFrames: 2660, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 399, startsMs: { 0: 323, 1: 235, 2: 135, 3: 371, 4: 303 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 224, errorPercent: 1, delayUs: 20 }
controller: { strategy: reframe, pollUs: 31311, pollJitterUs: 10, schedule: fixed }
seed: 886999
faults:
  - { kind: link-down, from: 0, to: 2, bothWays: true, afterBootS: 76.19, forS: 251.178 }
  - { kind: drift, node: 0, ppm: -1.37, overS: 0, afterBootS: 133.96 }
