# Verdict: excused: frequency-preserved, return-to-midpoint, boot-within-bound
# One of two nodes misses polls in its boot. The frequency must rest afterwards.
version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, wanderPpb: 2, warmUpPpm: 0, warmUpS: 120 }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1000, pollJitterUs: 0, schedule: fixed }
seed: 180
faults:
  - { kind: polls-missed, node: 0, atS: 2.1419399707486635, forS: 0.4259334419743168 }
