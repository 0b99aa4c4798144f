version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 6852 }
    - { from: 0, to: 1, latencyNs: 428 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 2,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 192, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1200, pollJitterUs: 0, schedule: fixed, gain: 1e-7 }
seed: 719256
faults:
  - { kind: polls-missed, node: 1, atS: 12.96, forS: 1.6404 }
  - { kind: drift, node: 0, ppm: -10.045, overS: 20.5, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 10.045, overS: 20.5, afterBootS: 0 }
