version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 4, to: 0, bothWays: true }
    - { from: 0, to: 5, bothWays: true }
    - { from: 5, to: 3, bothWays: true }
    - { from: 3, to: 6, bothWays: true }
    - { from: 6, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 4, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    offsetsPpm: { 0: -1, 1: 1, 2: 0, 3: -1, 4: -1, 5: 1, 6: 0 },
    wanderPpb: 2,
    warmUpPpm: 0,
    warmUpS: 120,
  }
links: { latencyNs: 300, bufferFrames: 102, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 1, startsMs: { 0: 0, 1: 0, 2: 1, 3: 0, 4: 0, 5: 0, 6: 1 } }
actuator:
  {
    kind: ideal,
    rangePpm: 1000,
    errorPercent: 1,
    delayUs: 60,
    errorsPercent: { 0: -1, 1: 1, 2: -1, 3: -1, 4: -1, 5: 1, 6: -1 },
  }
controller: { strategy: reframe, pollUs: 32742, pollJitterUs: 10, schedule: planned, gain: 2e-9 }
seed: 698095
faults:
  - { kind: drift, node: 6, ppm: 0.173351553111, overS: 4911.3, afterBootS: 15.657241692894603 }
  - { kind: drift, node: 3, ppm: 0.173351553111, overS: 4911.3, afterBootS: 15.657241692894603 }
  - { kind: drift, node: 1, ppm: 0.173351553111, overS: 4911.3, afterBootS: 15.657241692894603 }
  - { kind: drift, node: 5, ppm: -0.173351553111, overS: 4911.3, afterBootS: 15.657241692894603 }
  - { kind: drift, node: 2, ppm: -0.173351553111, overS: 4911.3, afterBootS: 15.657241692894603 }
  - { kind: drift, node: 0, ppm: -0.173351553111, overS: 4911.3, afterBootS: 15.657241692894603 }
  - { kind: drift, node: 4, ppm: -0.173351553111, overS: 4911.3, afterBootS: 15.657241692894603 }
