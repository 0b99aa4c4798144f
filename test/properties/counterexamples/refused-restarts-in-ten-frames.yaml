version: 1
topology:
  links:
    - { from: 0, to: 1, fromPort: a1, toPort: a0, latencyNs: 6339 }
    - { from: 0, to: 1, fromPort: b1, toPort: b0, latencyNs: 9247 }
    - { from: 1, to: 0, fromPort: a0, toPort: a1, latencyNs: 5902 }
    - { from: 1, to: 0, fromPort: b0, toPort: b1, latencyNs: 7407 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 0.5,
    warmUpS: 600,
    offsetsPpm: { 0: -100, 1: 100 },
    warmUpsPpm: { 0: -0.5, 1: 0.5 },
  }
links: { latencyNs: 300, bufferFrames: 10, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 26, startsMs: { 0: 0, 1: 0 } }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 2,
    errorPercent: 1,
    delayUs: 20,
    errorsPercent: { 0: -1, 1: -1 },
  }
controller: { strategy: reframe, pollUs: 2648, pollJitterUs: 40 }
seed: 683804
faults:
  - { kind: drift, node: 0, ppm: -1.9571760000000002, overS: 119.34, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -1.9571760000000002, overS: 119.34, afterBootS: 0 }
  - {
      kind: controller-restart,
      node: 0,
      afterBootS: 13.973267533681355,
      forS: 0.012795372277824207,
    }
  - { kind: controller-restart, node: 1, afterBootS: 15.874796007439814, forS: 0.1263747031242063 }
