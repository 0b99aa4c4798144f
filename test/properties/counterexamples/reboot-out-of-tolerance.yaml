# Verdict: held
# A node reboots after drift has taken the oscillators out of their tolerance, and gives up its reframe.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    cyclePpm: 0,
    cycleS: 600,
    offsetsPpm: { 0: -1, 1: 1, 2: -1 },
    driftPpm: 2,
  }
links:
  {
    latencyNs: 300,
    bufferFrames: 32,
    counterBits: 32,
    jitterFrames: 0,
    stamped: false,
    latencyErrorFrames: 0,
  }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 10, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 35100, pollJitterUs: 0 }
seed: 250302
faults:
  - { kind: node-down, node: 0, afterBootS: 0.02214, forS: 3.891 }
  - { kind: drift, node: 0, ppm: -2, overS: 85.83690987124463, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 2, overS: 85.83690987124463, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -2, overS: 85.83690987124463, afterBootS: 0 }
