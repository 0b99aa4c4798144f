# Verdict: held
# A stepped actuator slews through a long skew, and then a link has an outage.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 2, to: 1, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, offsetsPpm: { 0: -100, 1: 100, 2: -100 } }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot: { skewMs: 609, startsMs: { 0: 0, 1: 0, 2: 609 } }
actuator: { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 24 }
controller: { strategy: reframe, pollUs: 1200 }
seed: 43112
faults:
  - { kind: link-down, from: 2, to: 1, afterBootS: 0.5772, forS: 0.8658 }
