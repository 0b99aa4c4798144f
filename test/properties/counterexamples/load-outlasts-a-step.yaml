version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 1, to: 3, latencyNs: 5167 }
    - { from: 3, to: 1, latencyNs: 1467 }
    - { from: 1, to: 4, latencyNs: 2393 }
    - { from: 4, to: 1, latencyNs: 65 }
    - { from: 4, to: 3, latencyNs: 3849 }
    - { from: 3, to: 4, latencyNs: 1342 }
    - { from: 4, to: 0, latencyNs: 3914 }
    - { from: 0, to: 4, latencyNs: 451 }
    - { from: 0, to: 1, latencyNs: 6862 }
    - { from: 1, to: 0, latencyNs: 7611 }
    - { from: 0, to: 2, latencyNs: 9376 }
    - { from: 2, to: 0, latencyNs: 5590 }
    - { from: 2, to: 4, latencyNs: 3787 }
    - { from: 4, to: 2, latencyNs: 8175 }
    - { from: 0, to: 5, latencyNs: 4755 }
    - { from: 5, to: 0, latencyNs: 5167 }
    - { from: 3, to: 0, latencyNs: 1467 }
    - { from: 0, to: 3, latencyNs: 2393 }
    - { from: 3, to: 2, latencyNs: 65 }
    - { from: 2, to: 3, latencyNs: 3849 }
    - { from: 5, to: 4, latencyNs: 1342 }
    - { from: 4, to: 5, latencyNs: 3914 }
    - { from: 2, to: 5, latencyNs: 451 }
    - { from: 5, to: 2, latencyNs: 6862 }
    - { from: 5, to: 1, latencyNs: 7611 }
    - { from: 1, to: 5, latencyNs: 9376 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm: { 0: 100, 1: -100, 2: 100, 3: -100, 4: 100, 5: 100 },
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 60,
    warmUpsPpm: { 0: 2, 1: -2, 2: 2, 3: -2, 4: 2, 5: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 645, startsMs: { 0: 0, 1: 0, 2: 0, 3: 645, 4: 645, 5: 645 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 100,
    errorsPercent: { 0: -1, 1: -1, 2: 1, 3: 1, 4: 1, 5: -1 },
  }
controller: { strategy: reframe, pollUs: 9891, pollJitterUs: 10 }
seed: 433830
faults:
  - {
      kind: link-down,
      from: 1,
      to: 3,
      bothWays: true,
      afterBootS: 1.735339520344045,
      forS: 5.437710087623103,
    }
  - { kind: drift, node: 1, ppm: 2.92, overS: 0, afterBootS: 4.359339520344045 }
  - { kind: drift, node: 0, ppm: 0.94041, overS: 11.61, afterBootS: 0.15033952034404502 }
  - { kind: drift, node: 1, ppm: -0.94041, overS: 11.61, afterBootS: 0.15033952034404502 }
  - { kind: drift, node: 2, ppm: 0.94041, overS: 11.61, afterBootS: 0.15033952034404502 }
  - { kind: drift, node: 3, ppm: -0.94041, overS: 11.61, afterBootS: 0.15033952034404502 }
  - { kind: drift, node: 4, ppm: 0.94041, overS: 11.61, afterBootS: 0.15033952034404502 }
  - { kind: drift, node: 5, ppm: 0.94041, overS: 11.61, afterBootS: 0.15033952034404502 }
