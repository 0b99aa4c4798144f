version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 30, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 4, errorPercent: 0, delayUs: 20 }
controller: { strategy: reframe, pollUs: 200, pollJitterUs: 40 }
seed: 857572
faults:
  - { kind: node-down, node: 0, afterBootS: 30.675, forS: 43.686 }
  - { kind: drift, node: 0, ppm: -11.7448, overS: 110.8, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 11.7448, overS: 110.8, afterBootS: 0 }
