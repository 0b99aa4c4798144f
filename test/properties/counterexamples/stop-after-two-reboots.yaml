version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  links:
    - { from: 4, to: 5, latencyNs: 5142 }
    - { from: 5, to: 4, latencyNs: 1532 }
    - { from: 4, to: 1, latencyNs: 2039 }
    - { from: 1, to: 4, latencyNs: 6487 }
    - { from: 5, to: 3, latencyNs: 6613 }
    - { from: 3, to: 5, latencyNs: 733 }
    - { from: 3, to: 4, latencyNs: 5142 }
    - { from: 4, to: 3, latencyNs: 1532 }
    - { from: 5, to: 7, latencyNs: 2039 }
    - { from: 7, to: 5, latencyNs: 6487 }
    - { from: 7, to: 1, latencyNs: 6613 }
    - { from: 1, to: 7, latencyNs: 733 }
    - { from: 7, to: 8, latencyNs: 5142 }
    - { from: 8, to: 7, latencyNs: 1532 }
    - { from: 8, to: 0, latencyNs: 2039 }
    - { from: 0, to: 8, latencyNs: 6487 }
    - { from: 0, to: 10, latencyNs: 6613 }
    - { from: 10, to: 0, latencyNs: 733 }
    - { from: 10, to: 8, latencyNs: 5142 }
    - { from: 8, to: 10, latencyNs: 1532 }
    - { from: 8, to: 9, latencyNs: 2039 }
    - { from: 9, to: 8, latencyNs: 6487 }
    - { from: 0, to: 6, latencyNs: 6613 }
    - { from: 6, to: 0, latencyNs: 733 }
    - { from: 6, to: 9, latencyNs: 5142 }
    - { from: 9, to: 6, latencyNs: 1532 }
    - { from: 6, to: 2, latencyNs: 2039 }
    - { from: 2, to: 6, latencyNs: 6487 }
    - { from: 5, to: 1, latencyNs: 6613 }
    - { from: 1, to: 5, latencyNs: 733 }
    - { from: 3, to: 7, latencyNs: 5142 }
    - { from: 3, to: 8, latencyNs: 1532 }
    - { from: 7, to: 3, latencyNs: 2039 }
    - { from: 8, to: 3, latencyNs: 6487 }
    - { from: 0, to: 9, latencyNs: 6613 }
    - { from: 10, to: 9, latencyNs: 733 }
    - { from: 9, to: 0, latencyNs: 5142 }
    - { from: 9, to: 10, latencyNs: 1532 }
    - { from: 0, to: 1, latencyNs: 2039 }
    - { from: 1, to: 0, latencyNs: 6487 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 60,
    offsetsPpm:
      {
        0: -100,
        1: 100,
        2: -100,
        3: 100,
        4: 100,
        5: 100,
        6: -100,
        7: 100,
        8: 100,
        9: -100,
        10: -100,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 50,
    maxStepsPerPoll: 16,
    errorPercent: 1,
    delayUs: 20,
    errorsPercent: { 0: 1, 1: 1, 2: 1, 3: 1, 4: 1, 5: 1, 6: 1, 7: 1, 8: 1, 9: 1, 10: 1 },
  }
controller: { strategy: reframe, pollUs: 3200, pollJitterUs: 40 }
seed: 323382
faults:
  - { kind: node-down, node: 7, afterBootS: 0.1047, forS: 0.6980000000000001 }
  - { kind: node-down, node: 3, afterBootS: 0.4258, forS: 0.001408 }
  - { kind: drift, node: 4, ppm: 0.9737100000000002, overS: 3.49, atS: 0, forS: 0.2094 }
