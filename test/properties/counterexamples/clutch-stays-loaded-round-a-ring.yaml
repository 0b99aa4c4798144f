version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 4, to: 5, latencyNs: 3023 }
    - { from: 5, to: 1, latencyNs: 3023 }
    - { from: 1, to: 0, latencyNs: 3023 }
    - { from: 0, to: 3, latencyNs: 3023 }
    - { from: 3, to: 2, latencyNs: 3023 }
    - { from: 2, to: 4, latencyNs: 3023 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: 100, 2: -100, 3: -100, 4: 100, 5: 100 },
  }
links: { latencyNs: 300, bufferFrames: 18, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 8, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 17262, pollJitterUs: 0, centring: absorb }
seed: 394599
faults:
  - { kind: node-down, node: 2, afterBootS: 0.1232, forS: 0.01554 }
  - { kind: actuator-stuck, node: 2, afterBootS: 0.16636, forS: 120.5925 }
  - { kind: link-down, from: 3, to: 2, afterBootS: 120.91486, forS: 0.034524 }
  - { kind: drift, node: 1, ppm: 0.3078, overS: 40.2, afterBootS: 121.095984 }
