version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 6, to: 8, bothWays: true }
    - { from: 8, to: 3, bothWays: true }
    - { from: 3, to: 6, bothWays: true }
    - { from: 6, to: 4, bothWays: true }
    - { from: 4, to: 3, bothWays: true }
    - { from: 6, to: 2, bothWays: true }
    - { from: 6, to: 7, bothWays: true }
    - { from: 7, to: 8, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 4, bothWays: true }
    - { from: 3, to: 9, bothWays: true }
    - { from: 9, to: 8, bothWays: true }
    - { from: 6, to: 5, bothWays: true }
    - { from: 5, to: 8, bothWays: true }
    - { from: 5, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 9, bothWays: true }
    - { from: 3, to: 0, bothWays: true }
    - { from: 5, to: 0, bothWays: true }
    - { from: 7, to: 2, bothWays: true }
    - { from: 1, to: 3, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 8, to: 4, bothWays: true }
    - { from: 2, to: 4, bothWays: true }
    - { from: 3, to: 5, bothWays: true }
    - { from: 0, to: 7, bothWays: true }
    - { from: 4, to: 9, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm:
      { 0: 100, 1: 100, 2: 100, 3: 100, 4: 100, 5: 100, 6: -100, 7: -100, 8: -100, 9: 100 },
    warmUpsPpm:
      { 0: -0.5, 1: -0.5, 2: -0.5, 3: -0.5, 4: -0.5, 5: -0.5, 6: 0.5, 7: 0.5, 8: 0.5, 9: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: 5, 1: 5, 2: -5, 3: 5, 4: 5, 5: -5, 6: 5, 7: 5, 8: -5, 9: 5 },
  }
controller: { strategy: reframe, pollUs: 8996, pollJitterUs: 10, schedule: fixed }
seed: 648860
faults:
  - { kind: link-down, from: 5, to: 3, bothWays: true, afterBootS: 0.2165, forS: 4.9965 }
  - { kind: drift, node: 5, ppm: 2.82, overS: 0, afterBootS: 2.3645 }
  - { kind: drift, node: 0, ppm: 16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: -16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: -16.3548, overS: 233.64, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: 16.3548, overS: 233.64, afterBootS: 0 }
