version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  links:
    - { from: 2, to: 7, latencyNs: 1311 }
    - { from: 7, to: 2, latencyNs: 1489 }
    - { from: 2, to: 8, latencyNs: 5078 }
    - { from: 8, to: 2, latencyNs: 8181 }
    - { from: 8, to: 1, latencyNs: 5025 }
    - { from: 1, to: 7, latencyNs: 6096 }
    - { from: 1, to: 6, latencyNs: 527 }
    - { from: 6, to: 8, latencyNs: 2679 }
    - { from: 8, to: 4, latencyNs: 2325 }
    - { from: 4, to: 6, latencyNs: 1311 }
    - { from: 6, to: 3, latencyNs: 1489 }
    - { from: 3, to: 4, latencyNs: 5078 }
    - { from: 4, to: 0, latencyNs: 8181 }
    - { from: 0, to: 6, latencyNs: 5025 }
    - { from: 4, to: 5, latencyNs: 6096 }
    - { from: 5, to: 4, latencyNs: 527 }
    - { from: 1, to: 4, latencyNs: 2679 }
    - { from: 7, to: 8, latencyNs: 2325 }
    - { from: 8, to: 6, latencyNs: 1311 }
    - { from: 3, to: 7, latencyNs: 1489 }
    - { from: 6, to: 5, latencyNs: 5078 }
    - { from: 6, to: 4, latencyNs: 8181 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: -25, 1: 25, 2: 25, 3: -25, 4: -25, 5: 25, 6: -25, 7: 25, 8: 25 },
    warmUpsPpm: { 0: 0.5, 1: -0.5, 2: -0.5, 3: 0.5, 4: 0.5, 5: -0.5, 6: 0.5, 7: -0.5, 8: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 20,
    errorsPercent: { 0: -1, 1: 1, 2: 1, 3: -1, 4: 1, 5: 1, 6: 1, 7: -1, 8: -1 },
  }
controller: { strategy: reframe, pollUs: 200, pollJitterUs: 10, schedule: planned }
seed: 348699
faults:
  - { kind: link-down, from: 8, to: 6, atS: 0, forS: 0.1123 }
  - { kind: node-down, node: 8, afterBootS: 0.03861, forS: 0.3285 }
  - { kind: drift, node: 4, ppm: -0.001922, overS: 1.643, afterBootS: 0.45148, forS: 0.3285 }
