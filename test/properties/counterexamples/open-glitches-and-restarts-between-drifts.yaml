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
controller: { strategy: reframe, pollUs: 1000, pollJitterUs: 0 }
seed: 1226
faults:
  - { kind: drift, node: 0, ppm: -38.17280542338267, overS: 84.07064369725913, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 38.17280542338267, overS: 84.07064369725913, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 38.17280542338267, overS: 84.07064369725913, afterBootS: 0 }
  - { kind: controller-restart, node: 3, afterBootS: 23.676728749490824 }
  - { kind: controller-restart, node: 2, afterBootS: 53.81048374584763 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 41.63677858229167, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 46.195869073113876, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 69.7121599505807, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 15.861543114555849, forS: 0.001 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 16.05421669243364, forS: 0.001 }
