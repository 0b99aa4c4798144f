version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 5, to: 6 }
    - { from: 6, to: 1 }
    - { from: 1, to: 2 }
    - { from: 2, to: 0 }
    - { from: 0, to: 3 }
    - { from: 3, to: 4 }
    - { from: 4, to: 5 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: 100, 4: 100, 5: -100, 6: -100 },
    warmUpsPpm: { 0: 0.5, 1: -0.5, 2: -0.5, 3: 0.5, 4: 0.5, 5: -0.5, 6: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 962, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 6000,
    errorPercent: 0,
    delayUs: 100,
  }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 40, schedule: fixed }
seed: 338417
faults:
  - { kind: node-down, node: 4, afterBootS: 0, forS: 272.76300000000003 }
  - { kind: drift, node: 5, ppm: 0.929, overS: 0, afterBootS: 90.01 }
