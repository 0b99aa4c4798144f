version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 3, to: 6, latencyNs: 1556263 }
    - { from: 6, to: 2, latencyNs: 2210 }
    - { from: 2, to: 4, latencyNs: 8816 }
    - { from: 4, to: 7, latencyNs: 1556263 }
    - { from: 7, to: 5, latencyNs: 2210 }
    - { from: 5, to: 1, latencyNs: 8816 }
    - { from: 1, to: 0, latencyNs: 1556263 }
    - { from: 0, to: 3, latencyNs: 2210 }
    - { from: 3, to: 2, latencyNs: 8816 }
    - { from: 3, to: 4, latencyNs: 1556263 }
    - { from: 6, to: 3, latencyNs: 2210 }
    - { from: 6, to: 4, latencyNs: 8816 }
    - { from: 2, to: 3, latencyNs: 1556263 }
    - { from: 2, to: 6, latencyNs: 2210 }
    - { from: 4, to: 3, latencyNs: 8816 }
    - { from: 4, to: 6, latencyNs: 1556263 }
    - { from: 4, to: 2, latencyNs: 2210 }
    - { from: 7, to: 1, latencyNs: 8816 }
    - { from: 7, to: 0, latencyNs: 1556263 }
    - { from: 5, to: 7, latencyNs: 2210 }
    - { from: 5, to: 0, latencyNs: 8816 }
    - { from: 1, to: 7, latencyNs: 1556263 }
    - { from: 1, to: 5, latencyNs: 2210 }
    - { from: 0, to: 7, latencyNs: 8816 }
    - { from: 0, to: 5, latencyNs: 1556263 }
    - { from: 0, to: 1, latencyNs: 2210 }
    - { from: 1, to: 4, latencyNs: 8816 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 13, 1: -23.75, 2: -20.75, 3: 15.5, 4: -10.25, 5: -10.5, 6: 12.25, 7: 7.75 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 11, startsMs: { 0: 8, 1: 8, 2: 8, 3: 8, 4: 8, 5: 8, 6: 8, 7: 8 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 6921, pollJitterUs: 0 }
seed: 652983
faults:
  - { kind: node-down, node: 2, afterBootS: 0.05364, forS: 27.633000000000003 }
  - { kind: actuator-stuck, node: 7, afterBootS: 0.09211, forS: 1.474 }
  - { kind: link-stall, from: 6, to: 2, afterBootS: 27.70602, forS: 27.633000000000003 }
  - { kind: node-down, node: 3, afterBootS: 80.36302, forS: 0.008582 }
  - { kind: controller-restart, node: 3, afterBootS: 80.475902 }
  - { kind: drift, node: 0, ppm: 0.537165, overS: 103.5, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.537165, overS: 103.5, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.537165, overS: 103.5, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 0.537165, overS: 103.5, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -0.537165, overS: 103.5, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -0.537165, overS: 103.5, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 0.537165, overS: 103.5, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 0.537165, overS: 103.5, afterBootS: 0 }
