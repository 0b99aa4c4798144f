version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 5247 }
    - { from: 1, to: 0, latencyNs: 8048 }
    - { from: 1, to: 2, fromPort: a2, toPort: a1, latencyNs: 659 }
    - { from: 1, to: 2, fromPort: b2, toPort: b1, latencyNs: 1412 }
    - { from: 2, to: 1, fromPort: a1, toPort: a2, latencyNs: 658 }
    - { from: 2, to: 1, fromPort: b1, toPort: b2, latencyNs: 5148 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100, 2: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 620, startsMs: { 0: 0, 1: 620, 2: 0 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 9521, pollJitterUs: 0, schedule: planned }
seed: 971998
faults:
  - { kind: link-stall, from: 0, to: 1, afterBootS: 0.293, forS: 8e-9 }
  - { kind: link-stall, from: 0, to: 1, afterBootS: 0.29615, forS: 8e-9 }
  - { kind: link-stall, from: 0, to: 1, afterBootS: 0.44415, forS: 8e-9 }
  - { kind: drift, node: 0, ppm: -14.347900000000001, overS: 360.5, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 14.347900000000001, overS: 360.5, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 14.347900000000001, overS: 360.5, afterBootS: 0 }
