version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 2, latencyNs: 1876 }
    - { from: 2, to: 1, latencyNs: 628 }
    - { from: 2, to: 0, latencyNs: 7093 }
    - { from: 0, to: 2, latencyNs: 7254 }
    - { from: 1, to: 0, latencyNs: 9025 }
    - { from: 0, to: 1, latencyNs: 4719 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: 100 },
    warmUpsPpm: { 0: -2, 1: -2, 2: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 50,
    maxStepsPerPoll: 2,
    errorPercent: 1,
    delayUs: 60,
    errorsPercent: { 0: 1, 1: 1, 2: 1 },
  }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 10 }
seed: 446158
faults:
  - { kind: node-down, node: 0, atS: 0.1436, forS: 0.000016 }
  - { kind: link-down, from: 0, to: 2, bothWays: true, afterBootS: 0.22 }
  - { kind: controller-restart, node: 0, afterBootS: 0.22, forS: 0.4691 }
  - { kind: node-down, node: 2, afterBootS: 7.4841, forS: 7.1805 }
