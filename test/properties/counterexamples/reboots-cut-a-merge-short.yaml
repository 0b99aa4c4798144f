version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 4, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 4, bothWays: true }
    - { from: 4, to: 5, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 2, to: 5, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
    - { from: 3, to: 5, bothWays: true }
    - { from: 4, to: 3, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 60,
    offsetsPpm: { 0: -200, 1: -200, 2: 200, 3: 200, 4: -200, 5: 200 },
    warmUpsPpm: { 0: 0.5, 1: 0.5, 2: -0.5, 3: -0.5, 4: 0.5, 5: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 18, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 0,
    errorsPercent: { 0: 5, 1: -5, 2: 5, 3: 5, 4: -5, 5: 5 },
  }
controller: { strategy: reframe, pollUs: 2400, pollJitterUs: 10, schedule: fixed }
seed: 328803
faults:
  - { kind: controller-restart, node: 0, afterBootS: 0.1221, forS: 0.7292 }
  - { kind: node-down, node: 0, afterBootS: 0.1221, forS: 0.0048 }
  - { kind: drift, node: 1, ppm: 2.98, overS: 0, afterBootS: 1.0328 }
  - { kind: controller-restart, node: 1, afterBootS: 1.3628, forS: 0.00072 }
  - { kind: link-down, from: 1, to: 4, afterBootS: 1.69352, forS: 0.003888 }
  - { kind: controller-restart, node: 2, afterBootS: 1.701008, forS: 0.002544 }
  - { kind: controller-restart, node: 0, afterBootS: 1.805852, forS: 0.0875 }
  - { kind: node-down, node: 4, afterBootS: 1.942852, forS: 0.1677 }
  - { kind: polls-missed, node: 5, afterBootS: 2.301952, forS: 0.0048 }
  - { kind: drift, node: 3, ppm: 0.01689, overS: 3.646, afterBootS: 1.385 }
  - { kind: node-down, node: 5, afterBootS: 57.748, forS: 0.0048 }
  - { kind: node-down, node: 4, afterBootS: 0.1094, forS: 0.0048 }
  - { kind: controller-restart, node: 5, afterBootS: 57.8353, forS: 0.1313 }
  - { kind: controller-restart, node: 0, afterBootS: 57.96684, forS: 0.0048 }
  - { kind: actuator-stuck, node: 1, afterBootS: 57.97236, forS: 0.002112 }
  - { kind: polls-missed, node: 2, afterBootS: 0.9115, forS: 0.0048 }
  - { kind: polls-missed, node: 4, afterBootS: 2.734, forS: 0.000624 }
  - { kind: node-down, node: 3, afterBootS: 1.531, forS: 0.0048 }
  - { kind: node-down, node: 3, afterBootS: 110.691472, forS: 0.7292 }
  - { kind: link-down, from: 5, to: 2, bothWays: true, afterBootS: 111.532872, forS: 0.0048 }
  - { kind: drift, node: 4, ppm: -0.03186604, overS: 3.646, afterBootS: 111.649872 }
  - { kind: polls-missed, node: 4, afterBootS: 1.787, forS: 0.7292 }
  - { kind: node-down, node: 4, afterBootS: 115.299172, forS: 0.00048 }
  - { kind: drift, node: 4, ppm: 0.03186604, overS: 3.646, afterBootS: 115.629652 }
  - { kind: link-down, from: 4, to: 5, bothWays: true, afterBootS: 118.801652, forS: 0.0048 }
  - { kind: drift, node: 3, ppm: -0.007329, overS: 3.646, afterBootS: 119.605652 }
  - { kind: polls-missed, node: 4, afterBootS: 123.581652, forS: 0.003744 }
  - { kind: link-down, from: 2, to: 3, bothWays: true, afterBootS: 123.915396, forS: 0.7292 }
