version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, wanderPpb: 0, warmUpPpm: 0, warmUpS: 120 }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 4000, pollJitterUs: 0 }
seed: 204
faults:
  - { kind: drift, node: 0, ppm: -25.70392816909589, overS: 236.38739107189306, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 25.70392816909589, overS: 236.38739107189306, afterBootS: 0 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 58.43151858408524, forS: 0.001 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 80.96378394149664, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 111.2180066187248, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 141.55891613483803, forS: 0.001 }
  - { kind: link-down, from: 0, to: 1, afterBootS: 190.02918217496622, forS: 0.001 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 162.1030363597675, forS: 0.001 }
