version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0, latencyNs: 7770 }
    - { from: 0, to: 1, latencyNs: 458 }
    - { from: 0, to: 2, latencyNs: 7829 }
    - { from: 2, to: 0, latencyNs: 5924 }
    - { from: 1, to: 2, latencyNs: 3480 }
    - { from: 2, to: 1, latencyNs: 6217 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -1, 1: 1, 2: -1 },
    warmUpsPpm: { 0: -2, 1: 2, 2: -2 },
  }
links: { latencyNs: 300, bufferFrames: 12, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 3, startsMs: { 0: 3, 1: 0, 2: 0 } }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 16,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: -5, 1: -5, 2: 5 },
  }
controller: { strategy: reframe, pollUs: 464, pollJitterUs: 40, schedule: fixed }
seed: 304229
faults:
  - { kind: node-down, node: 0, afterBootS: 45.65, forS: 1.209 }
