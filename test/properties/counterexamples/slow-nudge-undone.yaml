# A slow link pulls only now and then, and its node must not undo the nudge in between.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  links:
    - { from: 7, to: 0, latencyNs: 3191 }
    - { from: 0, to: 7, latencyNs: 8092 }
    - { from: 0, to: 10, latencyNs: 1646 }
    - { from: 10, to: 0, latencyNs: 9258 }
    - { from: 10, to: 1, latencyNs: 1600 }
    - { from: 1, to: 10, latencyNs: 9778 }
    - { from: 1, to: 2, latencyNs: 229655 }
    - { from: 2, to: 1, latencyNs: 1803 }
    - { from: 2, to: 6, latencyNs: 2255 }
    - { from: 6, to: 2, latencyNs: 4401 }
    - { from: 6, to: 9, latencyNs: 5272 }
    - { from: 9, to: 6, latencyNs: 948 }
    - { from: 9, to: 4, latencyNs: 8650 }
    - { from: 4, to: 9, latencyNs: 5404 }
    - { from: 4, to: 3, latencyNs: 3191 }
    - { from: 3, to: 4, latencyNs: 8092 }
    - { from: 3, to: 8, latencyNs: 1646 }
    - { from: 8, to: 3, latencyNs: 9258 }
    - { from: 8, to: 5, latencyNs: 1600 }
    - { from: 5, to: 8, latencyNs: 9778 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    offsetsPpm:
      {
        0: 12.75,
        1: -6.25,
        2: -24.25,
        3: 19.5,
        4: -15,
        5: -2.5,
        6: -11.5,
        7: 12.75,
        8: -6.25,
        9: -24.25,
        10: 19.5,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32 }
boot: { skewMs: 5, startsMs: { 0: 1, 1: 0, 2: 2, 3: 2, 4: 4, 5: 1, 6: 0, 7: 2, 8: 1, 9: 0, 10: 2 } }
actuator: { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 4 }
controller: { strategy: reframe, pollUs: 12780 }
seed: 267183
faults:
  - { kind: drift, node: 3, ppm: 0.06824, overS: 78.12, afterBootS: 146.9 }
  - { kind: node-down, node: 3, afterBootS: 3.125, forS: 0.01738 }
  - { kind: link-down, from: 3, to: 8, afterBootS: 118.7, forS: 1.829 }
  - { kind: polls-missed, node: 3, afterBootS: 82.81, forS: 232 }
  - { kind: link-stall, from: 4, to: 3, afterBootS: 1.562 }
