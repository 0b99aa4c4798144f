# Verdict: breaches the contract: others-keep-carrying, recovery
# At a low gain, the cycle moves a faulted node out of its place before its neighbours have locked too.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 5, latencyNs: 9780 }
    - { from: 5, to: 2, latencyNs: 5667 }
    - { from: 5, to: 1, latencyNs: 9780 }
    - { from: 1, to: 5, latencyNs: 5667 }
    - { from: 1, to: 3, latencyNs: 9780 }
    - { from: 3, to: 1, latencyNs: 5667 }
    - { from: 3, to: 4, latencyNs: 9780 }
    - { from: 4, to: 3, latencyNs: 5667 }
    - { from: 4, to: 0, latencyNs: 9780 }
    - { from: 0, to: 4, latencyNs: 5667 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0.5,
    warmUpPpm: 0,
    warmUpS: 120,
    cyclePpm: 0.05,
    cycleS: 30,
    offsetsPpm: { 0: 200, 1: 200, 2: -200, 3: -200, 4: 200, 5: -200 },
    driftPpm: 20,
    cyclesPpm: { 0: -0.05, 1: -0.05, 2: 0.05, 3: 0.05, 4: -0.05, 5: 0.05 },
  }
links:
  {
    latencyNs: 300,
    bufferFrames: 32,
    counterBits: 32,
    jitterFrames: 0.5,
    stamped: true,
    latencyErrorFrames: 0,
  }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 96,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: 5, 1: 5, 2: -5, 3: 5, 4: -5, 5: 5 },
  }
controller: { strategy: reframe, pollUs: 48096, pollJitterUs: 0 }
seed: 825329
faults:
  - { kind: polls-missed, node: 2, afterBootS: 0.04141, forS: 0.288576 }
  - { kind: actuator-stuck, node: 0, afterBootS: 59.609986, forS: 71.5725 }
  - { kind: link-stall, from: 0, to: 4, bothWays: true, afterBootS: 134.950486, forS: 8.0e-9 }
  - { kind: node-down, node: 4, afterBootS: 138.221487, forS: 0.096192 }
  - { kind: link-stall, from: 5, to: 1, afterBootS: 138.441879, forS: 38.65 }
