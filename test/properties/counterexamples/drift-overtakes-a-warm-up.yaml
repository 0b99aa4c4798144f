version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 1, to: 3, latencyNs: 296 }
    - { from: 3, to: 1, latencyNs: 2713 }
    - { from: 3, to: 2, latencyNs: 5329 }
    - { from: 2, to: 3, latencyNs: 9501 }
    - { from: 2, to: 1, latencyNs: 1461 }
    - { from: 1, to: 2, latencyNs: 8518 }
    - { from: 1, to: 0, latencyNs: 7247 }
    - { from: 0, to: 2, latencyNs: 296 }
    - { from: 3, to: 0, latencyNs: 2713 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 3,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -25, 1: -25, 2: 25, 3: 25 },
    warmUpsPpm: { 0: -2, 1: -2, 2: 2, 3: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 30, startsMs: { 0: 0, 1: 0, 2: 30, 3: 30 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: -5, 1: 5, 2: 5, 3: 5 },
  }
controller: { strategy: reframe, pollUs: 6805, pollJitterUs: 40, schedule: fixed }
seed: 118568
faults:
  - { kind: drift, node: 0, afterBootS: 0, overS: 1020.75, ppm: 3.4909649999999997 }
  - { kind: drift, node: 1, afterBootS: 0, overS: 1020.75, ppm: 3.4909649999999997 }
  - { kind: drift, node: 2, afterBootS: 0, overS: 1020.75, ppm: -3.4909649999999997 }
  - { kind: drift, node: 3, afterBootS: 0, overS: 1020.75, ppm: -3.4909649999999997 }
