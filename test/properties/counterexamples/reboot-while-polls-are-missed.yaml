version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 1, to: 0, latencyNs: 274965 }
    - { from: 0, to: 3, latencyNs: 9786 }
    - { from: 3, to: 2, latencyNs: 3099 }
    - { from: 2, to: 1, latencyNs: 6199 }
    - { from: 1, to: 3, latencyNs: 6181 }
    - { from: 1, to: 2, latencyNs: 7940 }
    - { from: 0, to: 1, latencyNs: 3503 }
    - { from: 0, to: 2, latencyNs: 5526 }
    - { from: 3, to: 1, latencyNs: 608775 }
    - { from: 3, to: 0, latencyNs: 5381 }
    - { from: 2, to: 0, latencyNs: 274965 }
    - { from: 2, to: 3, latencyNs: 9786 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: 100, 3: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1646, startsMs: { 0: 0, 1: 0, 2: 1646, 3: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1800, pollJitterUs: 0, schedule: fixed }
seed: 844311
faults:
  - { kind: polls-missed, node: 2, afterBootS: 0.1258, forS: 8.307 }
  - { kind: node-down, node: 0, afterBootS: 4.106, forS: 0.0036 }
  - { kind: link-stall, from: 1, to: 3, atS: 0, forS: 4.8e-8 }
