# Verdict: held
# All the parallel cables between two drifting nodes stall at once, in buffers of 12 frames.
version: 1
topology:
  links:
    - { from: 0, to: 1, fromPort: c1_0, toPort: c0_0 }
    - { from: 0, to: 1, fromPort: c1_1, toPort: c0_1 }
    - { from: 0, to: 1, fromPort: c1_2, toPort: c0_2 }
    - { from: 1, to: 0, fromPort: c0_0, toPort: c1_0 }
    - { from: 1, to: 0, fromPort: c0_1, toPort: c1_1 }
    - { from: 1, to: 0, fromPort: c0_2, toPort: c1_2 }
clock: { nominalHz: 125000000, tolerancePpm: 100, wanderPpb: 0, warmUpPpm: 0, warmUpS: 120 }
links: { latencyNs: 300, bufferFrames: 12, counterBits: 31, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller:
  { strategy: reframe, pollUs: 7112, pollJitterUs: 0, schedule: planned, centring: absorb }
seed: 695804
faults:
  - { kind: drift, node: 0, ppm: -0.2774281618703306, overS: 6.9705568309128285, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.2774281618703306, overS: 6.9705568309128285, afterBootS: 0 }
  - {
      kind: link-stall,
      from: 1,
      to: 0,
      bothWays: true,
      afterBootS: 1.991562500137367,
      forS: 0.07390499619479478,
    }
