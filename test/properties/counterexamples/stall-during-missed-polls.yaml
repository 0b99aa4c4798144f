# Verdict: held
# A stall inside a gap in the polls is not a healthy link's overflow.
version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, offsetsPpm: { 0: 0, 1: 0 } }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000 }
controller: { strategy: reframe, pollUs: 200 }
seed: 0
faults:
  - { kind: polls-missed, node: 0, afterBootS: 0, forS: 0.00206 }
  - { kind: link-stall, from: 1, to: 0, afterBootS: 0, forS: 0.000004 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 0.0453, forS: 0.00206 }
