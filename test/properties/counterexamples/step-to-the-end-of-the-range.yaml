# Verdict: held
# An oscillator steps by 400 ppm while its node is off, so it boots near the end of its range.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 1, to: 0, latencyNs: 9021 }
    - { from: 0, to: 1, latencyNs: 6645 }
    - { from: 1, to: 4, latencyNs: 8287 }
    - { from: 4, to: 1, latencyNs: 6214 }
    - { from: 4, to: 3, latencyNs: 4906 }
    - { from: 3, to: 4, latencyNs: 3445 }
    - { from: 3, to: 2, latencyNs: 1275 }
    - { from: 2, to: 3, latencyNs: 9021 }
    - { from: 2, to: 1, latencyNs: 6645 }
    - { from: 1, to: 2, latencyNs: 8287 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 1,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: -1, 1: 1, 2: -1, 3: 1, 4: -1 },
    warmUpsPpm: { 0: 2, 1: -2, 2: 2, 3: -2, 4: 2 },
  }
links: { latencyNs: 300, bufferFrames: 1024, counterBits: 22, jitterFrames: 0.5 }
boot: { skewMs: 1710, startsMs: { 0: 0, 1: 0, 2: 1710, 3: 1710, 4: 1710 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1460, pollJitterUs: 0 }
seed: 916079
faults:
  - { kind: link-stall, from: 4, to: 3, afterBootS: 0.000438 }
  - { kind: node-down, node: 4, afterBootS: 0.021998, forS: 8.9505 }
  - { kind: drift, node: 4, ppm: 396, overS: 0, afterBootS: 0.290498 }
  - { kind: drift, node: 0, ppm: -1.43, overS: 0, afterBootS: 2.655, forS: 0.1193 }
  - { kind: link-stall, from: 2, to: 3, bothWays: true, afterBootS: 8.973968, forS: 0.002409 }
