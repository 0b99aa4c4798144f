# Verdict: fails beyond the plan: no-frame-lost
# A sender reboots while its receiver misses polls, so nothing guards that buffer.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 2, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 3,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -25, 1: -25, 2: 25 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 2 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 20 }
controller: { strategy: reframe, pollUs: 5171, pollJitterUs: 10, schedule: fixed }
seed: 92706
faults:
  - { kind: drift, node: 0, ppm: -0.483, overS: 0, atS: 0, forS: 9.193 }
  - { kind: link-stall, from: 0, to: 1, bothWays: true, afterBootS: 0.09576, forS: 0.9193 }
  - { kind: polls-missed, node: 2, afterBootS: 0.09576, forS: 13.7895 }
  - { kind: node-down, node: 1, afterBootS: 11.81576, forS: 0.9193 }
  - { kind: drift, node: 1, ppm: -3.5756879999999995, overS: 4.596, atS: 0, forS: 9.193 }
