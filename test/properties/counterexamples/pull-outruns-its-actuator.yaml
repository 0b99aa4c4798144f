version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: 8 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 1, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 967, pollJitterUs: 0, schedule: planned, centring: absorb }
seed: 464408
faults:
  - { kind: drift, node: 0, ppm: 0.185, overS: 0, afterBootS: 0.186 }
  - { kind: actuator-stuck, node: 1, afterBootS: 0.7995, forS: 0.001934 }
  - { kind: drift, node: 0, ppm: -31.44, overS: 0, afterBootS: 0.859434 }
  - { kind: drift, node: 0, ppm: -0.185, overS: 0, afterBootS: 0.861434 }
  - { kind: link-stall, from: 0, to: 1, bothWays: true, afterBootS: 0.939434, forS: 2.4e-8 }
  - { kind: link-stall, from: 1, to: 0, bothWays: true, afterBootS: 0, forS: 0.7515 }
  - { kind: drift, node: 0, ppm: -0.1238, overS: 7.995, afterBootS: 1.139434 }
  - { kind: controller-restart, node: 0, afterBootS: 9.334434, forS: 0.07995 }
