version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 3, bothWays: true }
    - { from: 2, to: 0, bothWays: true }
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 4, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -20, 1: 200, 2: 116, 3: -104, 4: -68 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 15, startsMs: { 0: 1, 1: 5, 2: 3, 3: 4, 4: 11 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 96, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 5013, pollJitterUs: 0, schedule: fixed }
seed: 53612
faults:
  - { kind: polls-missed, node: 0, atS: 0, forS: 27.25 }
  - { kind: link-down, from: 4, to: 1, afterBootS: 0.04762, forS: 14.2 }
  - { kind: link-stall, from: 4, to: 1, bothWays: true, afterBootS: 5.593, forS: 2.4e-8 }
  - { kind: actuator-stuck, node: 4, atS: 0, forS: 28.684 }
  - {
      kind: link-down,
      from: 1,
      to: 4,
      bothWays: true,
      afterBootS: 0.1434,
      forS: 2.8684000000000003,
    }
