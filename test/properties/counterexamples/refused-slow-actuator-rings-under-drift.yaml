version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 2, latencyNs: 4038 }
    - { from: 2, to: 1, latencyNs: 6884 }
    - { from: 2, to: 0, latencyNs: 85 }
    - { from: 0, to: 2, latencyNs: 4958 }
    - { from: 1, to: 0, latencyNs: 2308 }
    - { from: 0, to: 1, latencyNs: 9484 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: -8, 1: 8, 2: -8 },
    warmUpsPpm: { 0: 2, 1: -2, 2: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 6,
    errorPercent: 5,
    delayUs: 20,
    errorsPercent: { 0: -5, 1: -5, 2: -5 },
  }
controller: { strategy: reframe, pollUs: 22128, pollJitterUs: 0 }
seed: 300676
faults:
  - { kind: actuator-stuck, node: 0, afterBootS: 0, forS: 111.1 }
  - { kind: node-down, node: 1, afterBootS: 2.002, forS: 0.4005 }
