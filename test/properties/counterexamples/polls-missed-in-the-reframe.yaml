version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 3 }
    - { from: 3, to: 5 }
    - { from: 5, to: 4 }
    - { from: 4, to: 0 }
    - { from: 0, to: 1 }
    - { from: 1, to: 2 }
    - { from: 0, to: 2 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 600,
    offsetsPpm: { 0: -100, 1: 100, 2: 100, 3: 100, 4: -100, 5: -100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 50,
    maxStepsPerPoll: 6,
    errorPercent: 1,
    delayUs: 60,
    errorsPercent: { 0: -1, 1: -1, 2: 1, 3: -1, 4: -1, 5: 1 },
  }
controller: { strategy: reframe, pollUs: 15108, pollJitterUs: 40 }
seed: 596088
faults:
  - { kind: link-down, from: 1, to: 2, afterBootS: 0, forS: 16.37 }
  - { kind: polls-missed, node: 3, atS: 35.94, forS: 96.273 }
  - { kind: node-down, node: 5, afterBootS: 0.6418, forS: 3.273 }
  - { kind: actuator-stuck, node: 3, afterBootS: 16.52108, forS: 41.4 }
