version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 2, to: 3, bothWays: true }
    - { from: 2, to: 4 }
    - { from: 4, to: 3, fromPort: a3, toPort: a4 }
    - { from: 4, to: 3, fromPort: b3, toPort: b4 }
    - { from: 3, to: 6 }
    - { from: 6, to: 2 }
    - { from: 4, to: 1, fromPort: a1, toPort: a4 }
    - { from: 4, to: 1, fromPort: b1, toPort: b4 }
    - { from: 1, to: 6 }
    - { from: 2, to: 5 }
    - { from: 5, to: 3, fromPort: a3, toPort: a5 }
    - { from: 5, to: 3, fromPort: b3, toPort: b5 }
    - { from: 3, to: 7 }
    - { from: 7, to: 1 }
    - { from: 6, to: 0 }
    - { from: 0, to: 3 }
    - { from: 2, to: 7 }
    - { from: 4, to: 0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 200, 1: 200, 2: -200, 3: -200, 4: 200, 5: -200, 6: -200, 7: -200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 14, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0 }
seed: 685636
faults:
  - { kind: node-down, node: 0, afterBootS: 0.8085, forS: 22.6327 }
  - { kind: node-down, node: 6, atS: 0, forS: 22.6327 }
  - { kind: drift, node: 1, ppm: -0.06837280000000001, overS: 113.2, afterBootS: 112 }
  - {
      kind: link-stall,
      from: 5,
      to: 3,
      fromPort: b3,
      toPort: b5,
      bothWays: true,
      afterBootS: 1.132,
      forS: 22.6327,
    }
