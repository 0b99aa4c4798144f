# Verdict: excused: frequency-preserved, return-to-midpoint, boot-within-bound
# A stepped actuator is stuck through the lock, so its node latches pulses that were lost.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 4, fromPort: a4, toPort: a1, latencyNs: 7535 }
    - { from: 1, to: 4, fromPort: b4, toPort: b1, latencyNs: 6029 }
    - { from: 4, to: 0, latencyNs: 1309 }
    - { from: 0, to: 2, fromPort: a2, toPort: a0, latencyNs: 7395 }
    - { from: 0, to: 2, fromPort: b2, toPort: b0, latencyNs: 694 }
    - { from: 2, to: 3, fromPort: a3, toPort: a2, latencyNs: 8427 }
    - { from: 2, to: 3, fromPort: b3, toPort: b2, latencyNs: 6585 }
    - { from: 3, to: 1, latencyNs: 7535 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -51, 1: 11, 2: -39, 3: 7, 4: 43 },
  }
links: { latencyNs: 300, bufferFrames: 22, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 20, errorPercent: 0, delayUs: 0 }
controller:
  { strategy: reframe, pollUs: 14960, pollJitterUs: 0, schedule: planned, centring: reframe }
seed: 288028
faults:
  - { kind: actuator-stuck, node: 2, atS: 0, forS: 54.82 }
  - {
      kind: link-down,
      from: 0,
      to: 2,
      fromPort: b2,
      toPort: b0,
      afterBootS: 31.78,
      forS: 7.944799999999999,
    }
