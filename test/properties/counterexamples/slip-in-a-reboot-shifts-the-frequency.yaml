version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 1177 }
    - { from: 0, to: 1, latencyNs: 9617 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: -200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 0, schedule: fixed }
seed: 900154
faults:
  - { kind: polls-missed, node: 1, afterBootS: 0, forS: 0.000032 }
  - { kind: node-down, node: 0, afterBootS: 24.026032, forS: 7.263 }
  - { kind: link-stall, from: 1, to: 0, afterBootS: 31.296252, forS: 7.2e-8 }
  - {
      kind: link-stall,
      from: 0,
      to: 1,
      bothWays: true,
      afterBootS: 31.307082,
      forS: 0.48419999999999996,
    }
  - { kind: actuator-stuck, node: 0, afterBootS: 32.108982, forS: 0.2504 }
