version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 6, to: 0 }
    - { from: 0, to: 1 }
    - { from: 1, to: 8 }
    - { from: 8, to: 4 }
    - { from: 4, to: 7 }
    - { from: 7, to: 5 }
    - { from: 5, to: 3 }
    - { from: 3, to: 2 }
    - { from: 2, to: 9 }
    - { from: 9, to: 6 }
    - { from: 6, to: 1 }
    - { from: 6, to: 8 }
    - { from: 6, to: 4 }
    - { from: 6, to: 7 }
    - { from: 6, to: 5 }
    - { from: 6, to: 3 }
    - { from: 0, to: 6 }
    - { from: 0, to: 8 }
    - { from: 0, to: 4 }
    - { from: 0, to: 7 }
    - { from: 0, to: 5 }
    - { from: 0, to: 3 }
    - { from: 1, to: 6 }
    - { from: 1, to: 0 }
    - { from: 1, to: 4 }
    - { from: 1, to: 7 }
    - { from: 1, to: 5 }
    - { from: 1, to: 3 }
    - { from: 8, to: 6 }
    - { from: 8, to: 0 }
    - { from: 8, to: 1 }
    - { from: 8, to: 7 }
    - { from: 8, to: 5 }
    - { from: 8, to: 3 }
    - { from: 4, to: 6 }
    - { from: 4, to: 0 }
    - { from: 4, to: 1 }
    - { from: 4, to: 8 }
    - { from: 4, to: 5 }
    - { from: 4, to: 3 }
    - { from: 7, to: 6 }
    - { from: 7, to: 0 }
    - { from: 7, to: 1 }
    - { from: 7, to: 8 }
    - { from: 7, to: 4 }
    - { from: 7, to: 3 }
    - { from: 5, to: 6 }
    - { from: 5, to: 0 }
    - { from: 5, to: 1 }
    - { from: 5, to: 8 }
    - { from: 5, to: 4 }
    - { from: 5, to: 7 }
    - { from: 3, to: 6 }
    - { from: 3, to: 0 }
    - { from: 3, to: 1 }
    - { from: 3, to: 8 }
    - { from: 3, to: 4 }
    - { from: 3, to: 7 }
    - { from: 3, to: 5 }
    - { from: 9, to: 2 }
    - { from: 2, to: 3 }
    - { from: 9, to: 0 }
    - { from: 2, to: 6 }
    - { from: 7, to: 9 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: -8, 2: 8, 3: -8, 4: -8, 5: 8, 6: 8, 7: -8, 8: 8, 9: -8 },
    warmUpsPpm: { 0: -2, 1: -2, 2: 2, 3: -2, 4: -2, 5: 2, 6: 2, 7: -2, 8: 2, 9: -2 },
  }
links: { latencyNs: 300, bufferFrames: 58, counterBits: 19, jitterFrames: 0.5 }
boot:
  {
    skewMs: 1500,
    startsMs: { 0: 0, 1: 0, 2: 0, 3: 1500, 4: 0, 5: 1500, 6: 0, 7: 1500, 8: 1500, 9: 1500 },
  }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 84,
    errorPercent: 1,
    delayUs: 0,
    errorsPercent: { 0: -1, 1: -1, 2: 1, 3: -1, 4: 1, 5: -1, 6: 1, 7: 1, 8: 1, 9: -1 },
  }
controller: { strategy: reframe, pollUs: 4200, pollJitterUs: 10, schedule: planned }
seed: 821964
faults:
  - { kind: link-stall, from: 0, to: 6, afterBootS: 0.232, forS: 0.252 }
