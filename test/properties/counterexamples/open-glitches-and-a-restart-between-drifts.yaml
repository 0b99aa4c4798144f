version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, wanderPpb: 0, warmUpPpm: 0, warmUpS: 120 }
links: { latencyNs: 300, bufferFrames: 48, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 2000, pollJitterUs: 0 }
seed: 1318
faults:
  - { kind: drift, node: 1, ppm: -20.563761722296476, overS: 54.63802360526383, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 20.563761722296476, overS: 54.63802360526383, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 20.563761722296476, overS: 54.63802360526383, afterBootS: 0 }
  - { kind: controller-restart, node: 0, afterBootS: 37.32849580497812 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 46.507416996057444, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 20.84825714877013, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 25.661908922813744, forS: 0.001 }
  - { kind: link-down, from: 2, to: 3, afterBootS: 39.875130729820384, forS: 0.001 }
  - { kind: link-down, from: 2, to: 3, afterBootS: 16.226727318076268, forS: 0.001 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 33.40847863786525, forS: 0.001 }
