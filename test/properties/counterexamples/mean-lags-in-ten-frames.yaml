version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 4, latencyNs: 5782 }
    - { from: 4, to: 2, latencyNs: 1171 }
    - { from: 2, to: 0, latencyNs: 5782 }
    - { from: 0, to: 3, latencyNs: 1171 }
    - { from: 3, to: 1, latencyNs: 5782 }
    - { from: 1, to: 2, latencyNs: 1171 }
    - { from: 1, to: 0, latencyNs: 5782 }
    - { from: 1, to: 3, latencyNs: 1171 }
    - { from: 4, to: 1, latencyNs: 5782 }
    - { from: 4, to: 0, latencyNs: 1171 }
    - { from: 4, to: 3, latencyNs: 5782 }
    - { from: 2, to: 1, latencyNs: 1171 }
    - { from: 2, to: 4, latencyNs: 5782 }
    - { from: 2, to: 3, latencyNs: 1171 }
    - { from: 0, to: 1, latencyNs: 5782 }
    - { from: 0, to: 4, latencyNs: 1171 }
    - { from: 0, to: 2, latencyNs: 5782 }
    - { from: 3, to: 4, latencyNs: 1171 }
    - { from: 3, to: 2, latencyNs: 5782 }
    - { from: 3, to: 0, latencyNs: 1171 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0.5,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: 1, 1: 2.25, 2: -2.5, 3: 13.75, 4: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 10, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 20 }
controller: { strategy: reframe, pollUs: 800, pollJitterUs: 0 }
seed: 80985
faults:
  - { kind: link-down, from: 1, to: 2, afterBootS: 0.006, forS: 0.3287 }
  - { kind: drift, node: 2, ppm: 0.7267480000000001, overS: 0.913, afterBootS: 0.7427 }
  - { kind: drift, node: 1, ppm: 0, overS: 0, afterBootS: 1.65754, forS: 0.8034 }
  - { kind: polls-missed, node: 4, afterBootS: 2.46102, forS: 0.1826 }
  - { kind: controller-restart, node: 0, atS: 0 }
