version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
  links:
    - { from: 5, to: 12, latencyNs: 5230 }
    - { from: 12, to: 5, latencyNs: 642 }
    - { from: 12, to: 0, latencyNs: 3604 }
    - { from: 0, to: 12, latencyNs: 6520 }
    - { from: 0, to: 4, latencyNs: 6580 }
    - { from: 4, to: 0, latencyNs: 4844 }
    - { from: 4, to: 7, latencyNs: 3917 }
    - { from: 7, to: 4, latencyNs: 2599 }
    - { from: 7, to: 8, latencyNs: 4522 }
    - { from: 8, to: 7, latencyNs: 1799 }
    - { from: 8, to: 9, latencyNs: 8300 }
    - { from: 9, to: 8, latencyNs: 1832 }
    - { from: 9, to: 6, latencyNs: 4563 }
    - { from: 6, to: 9, latencyNs: 5230 }
    - { from: 6, to: 10, latencyNs: 642 }
    - { from: 10, to: 6, latencyNs: 3604 }
    - { from: 10, to: 1, latencyNs: 6520 }
    - { from: 1, to: 10, latencyNs: 6580 }
    - { from: 1, to: 11, latencyNs: 4844 }
    - { from: 11, to: 1, latencyNs: 3917 }
    - { from: 11, to: 2, latencyNs: 2599 }
    - { from: 2, to: 11, latencyNs: 4522 }
    - { from: 2, to: 3, latencyNs: 1799 }
    - { from: 3, to: 2, latencyNs: 8300 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm:
      {
        0: -200,
        1: 200,
        2: 200,
        3: 200,
        4: -200,
        5: -200,
        6: 200,
        7: 200,
        8: 200,
        9: 200,
        10: 200,
        11: 200,
        12: -200,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot:
  {
    skewMs: 20,
    startsMs:
      { 0: 0, 1: 20, 2: 20, 3: 20, 4: 0, 5: 0, 6: 20, 7: 20, 8: 0, 9: 20, 10: 20, 11: 20, 12: 0 },
  }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7925, pollJitterUs: 0 }
seed: 421238
faults:
  - { kind: drift, node: 0, ppm: -2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: -2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 10, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 11, ppm: 2.7157679999999997, overS: 304.8, afterBootS: 0 }
  - { kind: drift, node: 12, ppm: -2.7157679999999997, overS: 304.8, afterBootS: 0 }
