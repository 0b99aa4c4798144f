# Verdict: held
# A controller restarts while every oscillator drifts quickly.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 0, to: 2, bothWays: true }
    - { from: 2, to: 6, bothWays: true }
    - { from: 6, to: 5, bothWays: true }
    - { from: 5, to: 1, bothWays: true }
    - { from: 1, to: 4, bothWays: true }
    - { from: 4, to: 3, bothWays: true }
    - { from: 0, to: 6 }
    - { from: 0, to: 5 }
    - { from: 0, to: 1 }
    - { from: 0, to: 4 }
    - { from: 0, to: 3 }
    - { from: 2, to: 5 }
    - { from: 2, to: 1 }
    - { from: 2, to: 4 }
    - { from: 2, to: 3 }
    - { from: 6, to: 0 }
    - { from: 6, to: 1 }
    - { from: 6, to: 4 }
    - { from: 6, to: 3 }
    - { from: 5, to: 0 }
    - { from: 5, to: 2 }
    - { from: 5, to: 4 }
    - { from: 5, to: 3 }
    - { from: 1, to: 0 }
    - { from: 1, to: 2 }
    - { from: 1, to: 6 }
    - { from: 1, to: 3 }
    - { from: 4, to: 0 }
    - { from: 4, to: 2 }
    - { from: 4, to: 6 }
    - { from: 4, to: 5 }
    - { from: 3, to: 0 }
    - { from: 3, to: 2 }
    - { from: 3, to: 6 }
    - { from: 3, to: 5 }
    - { from: 3, to: 1 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0.5,
    warmUpS: 600,
    offsetsPpm: { 0: 100, 1: 100, 2: -100, 3: -100, 4: 100, 5: -100, 6: -100 },
    warmUpsPpm: { 0: 0.5, 1: 0.5, 2: -0.5, 3: -0.5, 4: 0.5, 5: -0.5, 6: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 61, startsMs: { 0: 0, 1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0 } }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 1,
    maxStepsPerPoll: 60,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: -5, 1: -5, 2: -5, 3: -5, 4: -5, 5: -5, 6: -5 },
  }
controller: { strategy: reframe, pollUs: 12000, pollJitterUs: 40, schedule: planned }
seed: 139557
faults:
  - { kind: drift, node: 0, ppm: 19.616895999999997, overS: 188.624, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 19.616895999999997, overS: 188.624, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -19.616895999999997, overS: 188.624, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 19.616895999999997, overS: 188.624, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 19.616895999999997, overS: 188.624, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 19.616895999999997, overS: 188.624, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: -19.616895999999997, overS: 188.624, afterBootS: 0 }
  - { kind: controller-restart, node: 1, afterBootS: 3.143850734917447, forS: 0.9279413612087443 }
