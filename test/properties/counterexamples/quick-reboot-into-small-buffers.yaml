version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 0, latencyNs: 8386 }
    - { from: 0, to: 2, latencyNs: 5748 }
    - { from: 2, to: 3, latencyNs: 3575 }
    - { from: 3, to: 2, latencyNs: 5804 }
    - { from: 0, to: 1, latencyNs: 7420 }
    - { from: 1, to: 2, latencyNs: 7963 }
    - { from: 2, to: 1, latencyNs: 7934 }
    - { from: 0, to: 3, latencyNs: 919 }
    - { from: 3, to: 0, latencyNs: 5778 }
    - { from: 3, to: 1, latencyNs: 4332 }
    - { from: 1, to: 0, latencyNs: 8519 }
    - { from: 1, to: 3, latencyNs: 363 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: 1, 1: -1, 2: -1, 3: -1 },
    warmUpsPpm: { 0: -2, 1: 2, 2: 2, 3: 2 },
  }
links: { latencyNs: 300, bufferFrames: 14, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 32,
    errorPercent: 5,
    delayUs: 60,
    errorsPercent: { 0: -5, 1: -5, 2: 5, 3: -5 },
  }
controller: { strategy: reframe, pollUs: 669, pollJitterUs: 40 }
seed: 440507
faults:
  - { kind: node-down, node: 3, afterBootS: 9.436, forS: 0.001271 }
  - { kind: link-stall, from: 3, to: 2, bothWays: true, afterBootS: 9.437271, forS: 1.6e-8 }
