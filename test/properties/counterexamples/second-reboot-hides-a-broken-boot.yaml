version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0 }
    - { from: 0, to: 2 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 25, 1: -25, 2: -25 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 30, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 32820, pollJitterUs: 0, schedule: fixed }
seed: 874398
faults:
  - { kind: node-down, node: 2, afterBootS: 0.5053, forS: 0.26256 }
  - { kind: node-down, node: 2, atS: 199.1, forS: 0.1313 }
  - { kind: link-stall, from: 0, to: 2, afterBootS: 53.28, forS: 0.26256 }
