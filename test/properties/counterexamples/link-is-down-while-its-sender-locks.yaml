version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  links:
    - { from: 4, to: 2, latencyNs: 4332 }
    - { from: 2, to: 8, latencyNs: 1567 }
    - { from: 8, to: 3, latencyNs: 7005 }
    - { from: 3, to: 4, latencyNs: 2055 }
    - { from: 3, to: 6, latencyNs: 7958 }
    - { from: 6, to: 0, latencyNs: 4581 }
    - { from: 0, to: 1, latencyNs: 4407 }
    - { from: 1, to: 3, latencyNs: 4332 }
    - { from: 1, to: 5, latencyNs: 1567 }
    - { from: 5, to: 1, latencyNs: 7005 }
    - { from: 5, to: 7, latencyNs: 2055 }
    - { from: 7, to: 5, latencyNs: 7958 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: 100, 3: -100, 4: 100, 5: -100, 6: -100, 7: -100, 8: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7601, pollJitterUs: 0, schedule: planned }
seed: 695578
faults:
  - { kind: link-stall, from: 4, to: 2, atS: 0, forS: 10.6785 }
  - { kind: node-down, node: 3, afterBootS: 10.275, forS: 0.006081 }
  - { kind: actuator-stuck, node: 3, afterBootS: 0.8543, forS: 0.004561 }
  - { kind: link-down, from: 3, to: 4, afterBootS: 10.284051, forS: 0.2349 }
  - { kind: drift, node: 8, ppm: -0.5691, overS: 3.559, afterBootS: 10.588251, forS: 6.407 }
