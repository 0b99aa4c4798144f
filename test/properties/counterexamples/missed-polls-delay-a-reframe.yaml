# Verdict: fails beyond the plan: no-frame-lost
# Missed polls make one node reframe late, and the jump hits links that already carry.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 5, to: 1, latencyNs: 1384 }
    - { from: 1, to: 0, latencyNs: 6402 }
    - { from: 0, to: 3, latencyNs: 1384 }
    - { from: 3, to: 7, latencyNs: 6402 }
    - { from: 7, to: 2, latencyNs: 1384 }
    - { from: 2, to: 6, latencyNs: 6402 }
    - { from: 6, to: 4, latencyNs: 1384 }
    - { from: 4, to: 5, latencyNs: 6402 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: 100, 1: 100, 2: -100, 3: 100, 4: 100, 5: -100, 6: 100, 7: 100 },
    warmUpsPpm: { 0: 2, 1: 2, 2: -2, 3: 2, 4: 2, 5: -2, 6: 2, 7: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 60,
    errorsPercent: { 0: -1, 1: -1, 2: 1, 3: 1, 4: 1, 5: 1, 6: -1, 7: -1 },
  }
controller: { strategy: reframe, pollUs: 7735, pollJitterUs: 10 }
seed: 971861
faults:
  - { kind: drift, node: 2, ppm: -1.709, overS: 0, afterBootS: 0 }
  - { kind: polls-missed, node: 6, atS: 0.06408, forS: 3.028 }
  - { kind: polls-missed, node: 4, atS: 2.659, forS: 0.01253 }
