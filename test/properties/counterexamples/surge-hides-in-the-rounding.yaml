version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 5, latencyNs: 6205 }
    - { from: 5, to: 2, latencyNs: 8039 }
    - { from: 5, to: 4, latencyNs: 3631 }
    - { from: 4, to: 5, latencyNs: 607 }
    - { from: 4, to: 1, latencyNs: 4364 }
    - { from: 1, to: 4, latencyNs: 3095 }
    - { from: 1, to: 0, latencyNs: 3525 }
    - { from: 0, to: 1, latencyNs: 6177 }
    - { from: 0, to: 3, latencyNs: 4343 }
    - { from: 3, to: 0, latencyNs: 8190 }
    - { from: 2, to: 4, latencyNs: 7024 }
    - { from: 2, to: 1, latencyNs: 2327 }
    - { from: 5, to: 1, latencyNs: 5931 }
    - { from: 4, to: 2, latencyNs: 5761 }
    - { from: 1, to: 2, latencyNs: 9883 }
    - { from: 1, to: 5, latencyNs: 1744 }
    - { from: 0, to: 5, latencyNs: 6205 }
    - { from: 5, to: 0, latencyNs: 8039 }
    - { from: 3, to: 5, latencyNs: 3631 }
    - { from: 5, to: 3, latencyNs: 607 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: 200, 2: -200, 3: -200, 4: -200, 5: 200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 144, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 28800, pollJitterUs: 0, schedule: fixed }
seed: 714326
faults:
  - { kind: drift, node: 0, ppm: 0.1498, overS: 0, afterBootS: 0.05472 }
  - { kind: node-down, node: 2, afterBootS: 0.11787, forS: 0.0288 }
  - { kind: polls-missed, node: 2, afterBootS: 0.13947 }
  - { kind: link-stall, from: 3, to: 0, afterBootS: 0.14955, forS: 0.0311 }
  - { kind: node-down, node: 3, afterBootS: 0.70685, forS: 214.098 }
