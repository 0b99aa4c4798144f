version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 4, to: 7, latencyNs: 2208 }
    - { from: 7, to: 2, latencyNs: 2687 }
    - { from: 2, to: 4, latencyNs: 786 }
    - { from: 4, to: 1, latencyNs: 8052 }
    - { from: 1, to: 4, latencyNs: 6712 }
    - { from: 4, to: 3, latencyNs: 7520 }
    - { from: 3, to: 1, latencyNs: 7254 }
    - { from: 1, to: 5, latencyNs: 1424251 }
    - { from: 5, to: 2, latencyNs: 8413 }
    - { from: 3, to: 0, latencyNs: 1042 }
    - { from: 0, to: 3, latencyNs: 1213756 }
    - { from: 7, to: 6, latencyNs: 8300 }
    - { from: 6, to: 0, latencyNs: 8871 }
    - { from: 2, to: 6, latencyNs: 8459 }
    - { from: 0, to: 5, latencyNs: 3600 }
    - { from: 5, to: 0, latencyNs: 2208 }
    - { from: 1, to: 2, latencyNs: 2687 }
    - { from: 4, to: 2, latencyNs: 786 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: 8, 1: 8, 2: 8, 3: -8, 4: 8, 5: 8, 6: 8, 7: -8 },
    warmUpsPpm: { 0: 2, 1: 2, 2: 2, 3: -2, 4: 2, 5: 2, 6: 2, 7: -2 },
  }
links: { latencyNs: 300, bufferFrames: 5916, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 13, startsMs: { 0: 0, 1: 13, 2: 0, 3: 13, 4: 13, 5: 0, 6: 13, 7: 13 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 0,
    errorsPercent: { 0: 5, 1: -5, 2: 5, 3: 5, 4: -5, 5: 5, 6: 5, 7: -5 },
  }
controller: { strategy: reframe, pollUs: 23384, pollJitterUs: 0, gain: 2e-9 }
seed: 645883
faults:
  - { kind: link-stall, from: 1, to: 5, afterBootS: 0.5707, forS: 0.000002568 }
  - { kind: link-stall, from: 1, to: 5, afterBootS: 0.570703, forS: 0.000002568 }
  - { kind: link-stall, from: 1, to: 5, afterBootS: 1.187306, forS: 4.96e-7 }
  - { kind: link-stall, from: 1, to: 5, afterBootS: 1.456306, forS: 3.36e-7 }
  - { kind: link-stall, from: 1, to: 5, bothWays: true, afterBootS: 1.626906, forS: 7.12e-7 }
  - { kind: link-stall, from: 1, to: 5, afterBootS: 1.705627, forS: 0.000002568 }
  - { kind: link-stall, from: 1, to: 5, bothWays: true, afterBootS: 2.16483, forS: 1.52e-7 }
  - { kind: link-stall, from: 1, to: 5, bothWays: true, afterBootS: 2.17139, forS: 0.000002568 }
