version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 612 }
    - { from: 0, to: 1, latencyNs: 1611 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 2,
    warmUpS: 60,
    offsetsPpm: { 0: 83, 1: 62 },
  }
links: { latencyNs: 300, bufferFrames: 1218, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1861, startsMs: { 0: 1470, 1: 1563 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 14, errorPercent: 1, delayUs: 100 }
controller: { strategy: reframe, pollUs: 28392, pollJitterUs: 10, schedule: fixed }
seed: 596657
faults:
  - { kind: drift, node: 0, ppm: 0.04634994, overS: 7098, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.04634994, overS: 7098, afterBootS: 0 }
