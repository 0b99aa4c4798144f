version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 1, latencyNs: 1482798 }
    - { from: 1, to: 2, latencyNs: 9146 }
    - { from: 2, to: 0, latencyNs: 9789 }
    - { from: 0, to: 2, latencyNs: 1145525 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: 24, 1: 92, 2: 54 },
  }
links: { latencyNs: 300, bufferFrames: 24, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 8, errorPercent: 5, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1600, pollJitterUs: 10, schedule: fixed }
seed: 788542
durationS: 624
faults:
  - { kind: polls-missed, node: 2, afterBootS: 0.2424, forS: 19.6 }
  - { kind: controller-restart, node: 1, afterBootS: 20.0084 }
