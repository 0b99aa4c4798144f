version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 4, to: 3, latencyNs: 1690 }
    - { from: 3, to: 4, latencyNs: 6180 }
    - { from: 3, to: 2, latencyNs: 7987 }
    - { from: 2, to: 3, latencyNs: 7478 }
    - { from: 2, to: 6, latencyNs: 2001 }
    - { from: 6, to: 2, latencyNs: 4063 }
    - { from: 6, to: 5, latencyNs: 9035 }
    - { from: 5, to: 6, latencyNs: 4138 }
    - { from: 5, to: 0, latencyNs: 3997 }
    - { from: 0, to: 5, latencyNs: 9074 }
    - { from: 0, to: 7, latencyNs: 1747742 }
    - { from: 7, to: 0, latencyNs: 8502 }
    - { from: 7, to: 1, latencyNs: 1690 }
    - { from: 1, to: 7, latencyNs: 6180 }
    - { from: 1, to: 4, latencyNs: 7987 }
    - { from: 4, to: 1, latencyNs: 7478 }
    - { from: 4, to: 2, latencyNs: 2001 }
    - { from: 4, to: 6, latencyNs: 4063 }
    - { from: 3, to: 6, latencyNs: 9035 }
    - { from: 2, to: 4, latencyNs: 4138 }
    - { from: 6, to: 4, latencyNs: 3997 }
    - { from: 6, to: 3, latencyNs: 9074 }
    - { from: 5, to: 7, latencyNs: 1747742 }
    - { from: 5, to: 1, latencyNs: 8502 }
    - { from: 0, to: 1, latencyNs: 1690 }
    - { from: 7, to: 5, latencyNs: 6180 }
    - { from: 1, to: 5, latencyNs: 7987 }
    - { from: 1, to: 0, latencyNs: 7478 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100, 2: -100, 3: -100, 4: -100, 5: 100, 6: -100, 7: 100 },
    warmUpsPpm: { 0: -2, 1: -2, 2: 2, 3: 2, 4: 2, 5: -2, 6: 2, 7: -2 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 20 }
controller: { strategy: reframe, pollUs: 7688, pollJitterUs: 0, schedule: fixed }
seed: 521088
durationS: 350
faults:
  - { kind: actuator-stuck, node: 7, afterBootS: 0.116, forS: 0.015376 }
