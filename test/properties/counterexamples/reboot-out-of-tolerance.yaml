version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 0, to: 3, bothWays: true }
    - { from: 3, to: 6 }
    - { from: 6, to: 0 }
    - { from: 6, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 1, to: 5, bothWays: true }
    - { from: 5, to: 6, bothWays: true }
    - { from: 5, to: 4, bothWays: true }
    - { from: 4, to: 6, bothWays: true }
    - { from: 5, to: 2, bothWays: true }
    - { from: 2, to: 4, bothWays: true }
    - { from: 0, to: 6 }
    - { from: 3, to: 1 }
    - { from: 6, to: 3 }
    - { from: 1, to: 3 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0.5,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: -8, 1: -7.04, 2: 2.4, 3: 3.2, 4: -8, 5: -7.04, 6: 2.4 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 0 }
controller: { strategy: reframe, pollUs: 734, pollJitterUs: 0 }
seed: 243699
faults:
  - { kind: node-down, node: 5, afterBootS: 3.052, forS: 0.0851 }
  - { kind: node-down, node: 6, afterBootS: 6.1891, forS: 0.17729999999999999 }
  - { kind: node-down, node: 0, afterBootS: 9.4184, forS: 0.0266 }
  - { kind: node-down, node: 1, afterBootS: 12.497, forS: 0.17729999999999999 }
  - { kind: node-down, node: 2, afterBootS: 15.7263, forS: 0.17729999999999999 }
  - { kind: node-down, node: 3, afterBootS: 18.9556, forS: 0.17729999999999999 }
  - { kind: node-down, node: 4, afterBootS: 22.1849, forS: 0.133 }
  - { kind: node-down, node: 5, afterBootS: 25.3699, forS: 0.1401 }
  - { kind: node-down, node: 6, afterBootS: 28.562, forS: 0.17729999999999999 }
  - { kind: node-down, node: 0, afterBootS: 31.7913, forS: 0.17729999999999999 }
  - { kind: node-down, node: 1, afterBootS: 35.0206, forS: 0.17729999999999999 }
  - { kind: node-down, node: 2, afterBootS: 38.2499, forS: 0.17729999999999999 }
  - { kind: node-down, node: 3, afterBootS: 41.4792, forS: 0.17729999999999999 }
  - { kind: node-down, node: 4, afterBootS: 44.7085, forS: 0.17729999999999999 }
  - { kind: node-down, node: 5, afterBootS: 47.9378, forS: 0.17729999999999999 }
  - { kind: node-down, node: 6, afterBootS: 51.1671, forS: 0.17729999999999999 }
  - { kind: node-down, node: 0, afterBootS: 54.3964, forS: 0.1046 }
  - { kind: node-down, node: 1, afterBootS: 57.553, forS: 0.1064 }
  - { kind: node-down, node: 2, afterBootS: 60.7114, forS: 0.17729999999999999 }
  - { kind: node-down, node: 3, afterBootS: 63.9407, forS: 0.17729999999999999 }
  - { kind: node-down, node: 4, afterBootS: 67.17, forS: 0.1223 }
  - { kind: node-down, node: 5, afterBootS: 70.3443, forS: 0.17729999999999999 }
  - { kind: node-down, node: 6, afterBootS: 73.5736, forS: 0.08865 }
  - { kind: node-down, node: 0, afterBootS: 76.71425, forS: 0.17729999999999999 }
  - { kind: node-down, node: 1, afterBootS: 79.94355, forS: 0.1135 }
  - { kind: node-down, node: 2, afterBootS: 83.10905, forS: 0.17729999999999999 }
  - { kind: node-down, node: 3, afterBootS: 86.33835, forS: 0.07624 }
  - { kind: node-down, node: 4, afterBootS: 89.46659, forS: 0.17729999999999999 }
  - { kind: drift, node: 0, ppm: -38.94864, overS: 91.86, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -38.94864, overS: 91.86, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 38.94864, overS: 91.86, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 38.94864, overS: 91.86, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -38.94864, overS: 91.86, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -38.94864, overS: 91.86, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 38.94864, overS: 91.86, afterBootS: 0 }
