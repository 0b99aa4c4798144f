version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 3, to: 1, latencyNs: 3125 }
    - { from: 1, to: 3, latencyNs: 9959 }
    - { from: 3, to: 4, latencyNs: 6873 }
    - { from: 4, to: 3, latencyNs: 341 }
    - { from: 4, to: 7, latencyNs: 8344 }
    - { from: 7, to: 3, latencyNs: 8587 }
    - { from: 7, to: 5, latencyNs: 3125 }
    - { from: 5, to: 1, latencyNs: 9959 }
    - { from: 4, to: 2, latencyNs: 6873 }
    - { from: 2, to: 5, latencyNs: 341 }
    - { from: 5, to: 0, latencyNs: 8344 }
    - { from: 0, to: 2, latencyNs: 8587 }
    - { from: 5, to: 6, latencyNs: 3125 }
    - { from: 6, to: 0, latencyNs: 9959 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: 200, 2: -200, 3: 200, 4: -200, 5: 200, 6: -200, 7: 200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1993, startsMs: { 0: 0, 1: 0, 2: 1993, 3: 0, 4: 0, 5: 1993, 6: 0, 7: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 9460, pollJitterUs: 0, schedule: fixed }
seed: 914037
faults:
  - { kind: actuator-stuck, node: 6, atS: 0 }
  - { kind: link-stall, from: 4, to: 7, bothWays: true, afterBootS: 0.2364, forS: 0.02043 }
  - { kind: actuator-stuck, node: 0, afterBootS: 0.27575, forS: 33.87 }
  - { kind: node-down, node: 0, afterBootS: 7.442, forS: 38.492999999999995 }
