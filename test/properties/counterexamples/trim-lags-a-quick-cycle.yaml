# Verdict: held
# A cycle that is quick beside the loop goes on moving the links through the trim.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 4, to: 7, latencyNs: 5770 }
    - { from: 7, to: 4, latencyNs: 9767 }
    - { from: 7, to: 2, latencyNs: 7474 }
    - { from: 2, to: 7, latencyNs: 326 }
    - { from: 2, to: 0, latencyNs: 9815 }
    - { from: 0, to: 2, latencyNs: 7302 }
    - { from: 0, to: 3, latencyNs: 5336 }
    - { from: 3, to: 0, latencyNs: 4787 }
    - { from: 3, to: 5, latencyNs: 9541 }
    - { from: 5, to: 3, latencyNs: 2317 }
    - { from: 5, to: 6, fromPort: a6, toPort: a5, latencyNs: 5770 }
    - { from: 5, to: 6, fromPort: b6, toPort: b5, latencyNs: 9767 }
    - { from: 6, to: 5, fromPort: a5, toPort: a6, latencyNs: 7474 }
    - { from: 6, to: 5, fromPort: b5, toPort: b6, latencyNs: 326 }
    - { from: 6, to: 1, latencyNs: 9815 }
    - { from: 1, to: 6, latencyNs: 7302 }
    - { from: 4, to: 2, fromPort: a2, toPort: a4, latencyNs: 5336 }
    - { from: 4, to: 2, fromPort: b2, toPort: b4, latencyNs: 4787 }
    - { from: 4, to: 0, latencyNs: 9541 }
    - { from: 7, to: 0, latencyNs: 2317 }
    - { from: 2, to: 4, fromPort: a4, toPort: a2, latencyNs: 5770 }
    - { from: 2, to: 4, fromPort: b4, toPort: b2, latencyNs: 9767 }
    - { from: 0, to: 4, latencyNs: 7474 }
    - { from: 0, to: 7, latencyNs: 326 }
    - { from: 3, to: 6, latencyNs: 9815 }
    - { from: 3, to: 1, latencyNs: 7302 }
    - { from: 5, to: 1, latencyNs: 5336 }
    - { from: 6, to: 3, latencyNs: 4787 }
    - { from: 1, to: 3, latencyNs: 9541 }
    - { from: 1, to: 5, latencyNs: 2317 }
    - { from: 2, to: 1, latencyNs: 5770 }
    - { from: 2, to: 6, latencyNs: 9767 }
    - { from: 6, to: 2, latencyNs: 7474 }
    - { from: 7, to: 6, latencyNs: 326 }
    - { from: 6, to: 7, latencyNs: 9815 }
    - { from: 4, to: 6, latencyNs: 7302 }
    - { from: 6, to: 4, latencyNs: 5336 }
    - { from: 6, to: 0, fromPort: a0, toPort: a6, latencyNs: 4787 }
    - { from: 6, to: 0, fromPort: b0, toPort: b6, latencyNs: 9541 }
    - { from: 0, to: 6, fromPort: a6, toPort: a0, latencyNs: 2317 }
    - { from: 0, to: 6, fromPort: b6, toPort: b0, latencyNs: 5770 }
    - { from: 3, to: 2, latencyNs: 9767 }
    - { from: 2, to: 3, latencyNs: 7474 }
    - { from: 4, to: 3, latencyNs: 326 }
    - { from: 3, to: 4, latencyNs: 9815 }
    - { from: 0, to: 5, latencyNs: 7302 }
    - { from: 5, to: 0, latencyNs: 5336 }
    - { from: 3, to: 7, latencyNs: 4787 }
    - { from: 4, to: 1, latencyNs: 9541 }
    - { from: 5, to: 4, latencyNs: 2317 }
    - { from: 4, to: 5, latencyNs: 5770 }
    - { from: 7, to: 1, latencyNs: 9767 }
    - { from: 7, to: 3, latencyNs: 7474 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0.5,
    warmUpPpm: 0,
    warmUpS: 600,
    cyclePpm: 0.17,
    cycleS: 100,
    offsetsPpm: { 0: -15, 1: -73, 2: 44, 3: -77, 4: -4, 5: -91, 6: 18, 7: -14 },
    driftPpm: 20,
  }
links:
  {
    latencyNs: 300,
    bufferFrames: 1074,
    counterBits: 32,
    jitterFrames: 0.5,
    stamped: false,
    latencyErrorFrames: 0,
  }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 512,
    errorPercent: 1,
    delayUs: 100,
  }
controller:
  { strategy: reframe, pollUs: 50000, pollJitterUs: 0, schedule: fixed, centring: reframe }
seed: 975734
faults:
  - { kind: drift, node: 3, ppm: 0.02329, overS: 0, afterBootS: 0.08406, forS: 166.585 }
