version: 1
topology:
  links:
    - { from: 0, to: 1, bothWays: true }
    - { from: 1, to: 2, bothWays: true }
    - { from: 2, to: 3, bothWays: true }
    - { from: 3, to: 4, bothWays: true }
    - { from: 4, to: 5, bothWays: true }
    - { from: 5, to: 6, bothWays: true }
    - { from: 6, to: 7, bothWays: true }
clock: { nominalHz: 125000000, tolerancePpm: 100, wanderPpb: 0, warmUpPpm: 0, warmUpS: 120 }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 1000, pollJitterUs: 0 }
seed: 9
durationS: 94.33324683058262
faults:
  - { kind: drift, node: 0, ppm: 5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 5.122045521722955, overS: 83.82024683058262, afterBootS: 0 }
  - { kind: link-down, from: 6, to: 5, afterBootS: 6.70561974644661, forS: 0.001 }
  - { kind: link-down, from: 4, to: 5, afterBootS: 14.249441961199043, forS: 0.001 }
  - { kind: link-down, from: 5, to: 6, afterBootS: 21.79326417595148, forS: 0.001 }
  - { kind: link-down, from: 6, to: 5, afterBootS: 29.33708639070392, forS: 0.001 }
  - { kind: link-down, from: 6, to: 7, afterBootS: 36.880908605456355, forS: 0.001 }
  - { kind: link-down, from: 2, to: 1, afterBootS: 44.42473082020878, forS: 0.001 }
  - { kind: link-down, from: 4, to: 5, afterBootS: 51.968553034961225, forS: 0.001 }
  - { kind: link-down, from: 6, to: 5, afterBootS: 59.512375249713656, forS: 0.001 }
  - { kind: link-down, from: 5, to: 4, afterBootS: 67.0561974644661, forS: 0.001 }
  - { kind: link-down, from: 4, to: 3, afterBootS: 74.60001967921852, forS: 0.001 }
