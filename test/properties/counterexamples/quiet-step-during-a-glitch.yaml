# Verdict: held
# An oscillator steps while the only cable to its node is out.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: -100, 2: -100 },
    warmUpsPpm: { 0: 0.5, 1: -0.5, 2: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 128, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1, startsMs: { 0: 1, 1: 1, 2: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 20 }
controller: { strategy: reframe, pollUs: 970, pollJitterUs: 40, centring: absorb }
seed: 62269
faults:
  - { kind: drift, node: 2, ppm: 0.69, overS: 0, afterBootS: 0.30300000000000005 }
  - {
      kind: link-down,
      from: 0,
      to: 2,
      bothWays: true,
      afterBootS: 0.25421943262755625,
      forS: 0.12998,
    }
