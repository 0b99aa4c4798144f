version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 2, to: 8, latencyNs: 866576 }
    - { from: 8, to: 2, latencyNs: 212 }
    - { from: 2, to: 9, latencyNs: 7239 }
    - { from: 9, to: 8, latencyNs: 3814 }
    - { from: 2, to: 6, latencyNs: 4777 }
    - { from: 6, to: 3, latencyNs: 3375 }
    - { from: 3, to: 5, latencyNs: 5050 }
    - { from: 5, to: 8, latencyNs: 5134 }
    - { from: 8, to: 1, latencyNs: 9690 }
    - { from: 1, to: 2, latencyNs: 8078 }
    - { from: 9, to: 7, latencyNs: 7887 }
    - { from: 7, to: 8, latencyNs: 866576 }
    - { from: 8, to: 4, latencyNs: 212 }
    - { from: 4, to: 8, latencyNs: 7239 }
    - { from: 6, to: 0, latencyNs: 3814 }
    - { from: 0, to: 3, latencyNs: 4777 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm:
      { 0: -200, 1: -200, 2: 200, 3: -200, 4: 200, 5: -200, 6: -200, 7: 200, 8: 200, 9: 200 },
    warmUpsPpm:
      { 0: 0.5, 1: 0.5, 2: -0.5, 3: 0.5, 4: -0.5, 5: 0.5, 6: 0.5, 7: -0.5, 8: -0.5, 9: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 18092, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 10000,
    errorPercent: 0,
    delayUs: 20,
  }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0, schedule: fixed }
seed: 877845
faults:
  - { kind: drift, node: 2, ppm: 0.0015827440000000003, overS: 184.9, atS: 3.698 }
