# Verdict: excused: others-keep-carrying
# Each glitch comes before the loop has answered the last, so the link is carried further out.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 60,
    cyclePpm: 0,
    cycleS: 100,
    offsetsPpm: { 0: -100, 1: 100, 2: 100 },
    driftPpm: 20,
    warmUpsPpm: { 0: 0.5, 1: -0.5, 2: -0.5 },
  }
links:
  {
    latencyNs: 300,
    bufferFrames: 24,
    counterBits: 32,
    jitterFrames: 0.5,
    stamped: true,
    latencyErrorFrames: 0,
  }
boot: { skewMs: 2, startsMs: { 0: 0, 1: 2, 2: 2 } }
actuator:
  { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 0, errorsPercent: { 0: 5, 1: 5, 2: -5 } }
controller: { strategy: reframe, pollUs: 2400, pollJitterUs: 10, schedule: fixed, centring: absorb }
seed: 444673
faults:
  - {
      kind: link-down,
      from: 2,
      to: 1,
      bothWays: true,
      afterBootS: 0.08379,
      forS: 0.1459,
      everyS: 0.5449,
      times: 31,
    }
  - {
      kind: link-stall,
      from: 2,
      to: 1,
      afterBootS: 17.262991,
      forS: 0.1277,
      everyS: 0.5267,
      times: 29,
    }
