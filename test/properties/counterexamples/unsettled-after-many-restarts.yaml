version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 4, to: 2, bothWays: true }
    - { from: 4, to: 0 }
    - { from: 0, to: 3 }
    - { from: 3, to: 2 }
    - { from: 3, to: 1 }
    - { from: 1, to: 2 }
    - { from: 1, to: 5 }
    - { from: 5, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: 16.25, 1: -5.75, 2: 2, 3: 8.75, 4: -12.75, 5: 2.25 },
  }
links: { latencyNs: 300, bufferFrames: 3218, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 2900, errorPercent: 1, delayUs: 20 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 10, schedule: fixed }
seed: 376707
faults:
  - { kind: node-down, node: 2, afterBootS: 0.6467, forS: 0.1 }
  - { kind: polls-missed, node: 2, afterBootS: 0.7467, forS: 0.021 }
  - { kind: link-stall, from: 1, to: 2, afterBootS: 1.1101, forS: 9.376 }
  - { kind: controller-restart, node: 2, afterBootS: 11.304, forS: 10.38 }
  - { kind: node-down, node: 2, afterBootS: 11.6154, forS: 0.099 }
  - { kind: node-down, node: 4, afterBootS: 1512.663, forS: 0.1 }
  - { kind: link-down, from: 1, to: 5, bothWays: true, afterBootS: 1512.79153, forS: 0.1 }
  - { kind: controller-restart, node: 0, afterBootS: 1513.84253, forS: 6.027 }
  - { kind: node-down, node: 2, afterBootS: 1.674, forS: 0.018 }
  - { kind: node-down, node: 4, afterBootS: 1520.57323, forS: 0.1 }
  - { kind: controller-restart, node: 3, afterBootS: 1521.62423, forS: 0.1 }
  - { kind: polls-missed, node: 0, afterBootS: 1521.62623, forS: 0.3 }
  - { kind: actuator-stuck, node: 1, afterBootS: 1521.92623, forS: 0.025 }
  - { kind: drift, node: 0, ppm: 0.0020772, overS: 1731, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -0.0020772, overS: 1731, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 0.0020772, overS: 1731, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 0.0020772, overS: 1731, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -0.0020772, overS: 1731, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 0.0020772, overS: 1731, afterBootS: 0 }
