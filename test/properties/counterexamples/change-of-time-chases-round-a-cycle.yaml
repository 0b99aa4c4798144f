# Verdict: excused: others-keep-carrying
# With stamps, nodes that lock afresh one after another could go round a one-way cycle for ever.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 2, to: 5, latencyNs: 9006 }
    - { from: 5, to: 2, latencyNs: 8009 }
    - { from: 5, to: 7, latencyNs: 9567 }
    - { from: 7, to: 3, latencyNs: 7495 }
    - { from: 3, to: 2, latencyNs: 1575 }
    - { from: 5, to: 0, latencyNs: 3507 }
    - { from: 0, to: 5, latencyNs: 3106 }
    - { from: 2, to: 4, latencyNs: 9155 }
    - { from: 4, to: 6, latencyNs: 3048 }
    - { from: 6, to: 1, latencyNs: 1904 }
    - { from: 1, to: 7, latencyNs: 5060 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 2,
    warmUpPpm: 0.5,
    warmUpS: 600,
    cyclePpm: 0.05,
    cycleS: 30,
    offsetsPpm: { 0: 25, 1: -25, 2: -25, 3: -25, 4: -25, 5: 25, 6: -25, 7: -25 },
    driftPpm: 20,
    cyclesPpm: { 0: -0.05, 1: 0.05, 2: 0.05, 3: 0.05, 4: 0.05, 5: -0.05, 6: 0.05, 7: 0.05 },
    warmUpsPpm: { 0: -0.5, 1: 0.5, 2: 0.5, 3: 0.5, 4: 0.5, 5: -0.5, 6: 0.5, 7: 0.5 },
  }
links:
  {
    latencyNs: 300,
    bufferFrames: 72,
    counterBits: 30,
    jitterFrames: 2,
    stamped: true,
    latencyErrorFrames: 0,
  }
boot:
  { skewMs: 1574, startsMs: { 0: 1574, 1: 0, 2: 1574, 3: 0, 4: 1574, 5: 1574, 6: 1574, 7: 1574 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 20,
    errorsPercent: { 0: -5, 1: 5, 2: -5, 3: 5, 4: 5, 5: 5, 6: 5, 7: -5 },
  }
controller: { strategy: reframe, pollUs: 25600, pollJitterUs: 10 }
seed: 466414
faults:
  - { kind: link-stall, from: 0, to: 5, afterBootS: 0.0896, forS: 49.26899999999999 }
  - { kind: actuator-stuck, node: 5, afterBootS: 42.9496, forS: 0.0512 }
  - { kind: node-down, node: 2, afterBootS: 86.4446, forS: 1.642 }
