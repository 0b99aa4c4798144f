version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0, bothWays: true, latencyNs: 6545 }
    - { from: 0, to: 2, bothWays: true, latencyNs: 6545 }
    - { from: 2, to: 1, bothWays: true, latencyNs: 6545 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: -1, 1: 1, 2: 1 },
    warmUpsPpm: { 0: -2, 1: 2, 2: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 60 }
controller: { strategy: reframe, pollUs: 3294, pollJitterUs: 0 }
seed: 150077
faults:
  - { kind: link-stall, from: 2, to: 0, bothWays: true, afterBootS: 0.1581, forS: 0.1702 }
  - { kind: link-down, from: 2, to: 0, afterBootS: 0.161504, forS: 0.006588 }
  - { kind: actuator-stuck, node: 2, afterBootS: 0.33298, forS: 0.00527 }
  - { kind: node-down, node: 0, afterBootS: 0.335088, forS: 0.01459 }
  - { kind: drift, node: 0, ppm: 2.21, overS: 0, afterBootS: 0.583678 }
  - { kind: polls-missed, node: 1, afterBootS: 0.590698, forS: 0.00336 }
  - { kind: actuator-stuck, node: 2, afterBootS: 0.5958, forS: 0.006588 }
  - { kind: link-stall, from: 1, to: 0, afterBootS: 0.667908, forS: 8e-9 }
  - { kind: link-down, from: 2, to: 0, bothWays: true, afterBootS: 0.901908, forS: 0.2432 }
  - { kind: node-down, node: 1, afterBootS: 1.107, forS: 0.111996 }
  - { kind: drift, node: 0, ppm: -0.1883, overS: 1.216, afterBootS: 1.234476 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 2.684476, forS: 0.00448 }
  - { kind: link-stall, from: 1, to: 0, bothWays: true, afterBootS: 2.688956, forS: 4e-8 }
  - { kind: actuator-stuck, node: 0, afterBootS: 2.922956, forS: 0.005863 }
  - { kind: node-down, node: 1, afterBootS: 7.525819, forS: 0.006588 }
  - { kind: drift, node: 0, ppm: 0.103, overS: 0, afterBootS: 0.5107 }
  - { kind: polls-missed, node: 1, afterBootS: 0.5107, forS: 0.2432 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 7.604947, forS: 0.0535 }
  - { kind: actuator-stuck, node: 1, afterBootS: 0.8512, forS: 0.002108 }
