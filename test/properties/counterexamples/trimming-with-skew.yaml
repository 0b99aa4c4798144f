# Verdict: held
# No fault: a boot with nearly 2 s of skew.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 1, to: 2, latencyNs: 7129 }
    - { from: 2, to: 1, latencyNs: 8996 }
    - { from: 1, to: 4, latencyNs: 6963 }
    - { from: 4, to: 1, latencyNs: 115 }
    - { from: 4, to: 2, latencyNs: 1297203 }
    - { from: 2, to: 4, latencyNs: 7129 }
    - { from: 4, to: 5, latencyNs: 8996 }
    - { from: 5, to: 4, latencyNs: 6963 }
    - { from: 5, to: 2, latencyNs: 115 }
    - { from: 2, to: 5, latencyNs: 1297203 }
    - { from: 5, to: 0, latencyNs: 7129 }
    - { from: 0, to: 5, latencyNs: 8996 }
    - { from: 5, to: 3, latencyNs: 6963 }
    - { from: 3, to: 5, latencyNs: 115 }
    - { from: 1, to: 5, latencyNs: 1297203 }
    - { from: 5, to: 1, latencyNs: 7129 }
    - { from: 0, to: 3, latencyNs: 8996 }
    - { from: 3, to: 0, latencyNs: 6963 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: 8, 1: 8, 2: -8, 3: -8, 4: 8, 5: 8 },
    warmUpsPpm: { 0: 2, 1: 2, 2: -2, 3: -2, 4: 2, 5: 2 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1728, startsMs: { 0: 0, 1: 0, 2: 0, 3: 0, 4: 0, 5: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 3000, pollJitterUs: 0, schedule: fixed }
seed: 313509
