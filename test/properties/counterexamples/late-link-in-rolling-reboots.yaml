version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  links:
    - { from: 9, to: 1, bothWays: true }
    - { from: 1, to: 14, bothWays: true }
    - { from: 1, to: 11 }
    - { from: 11, to: 14 }
    - { from: 11, to: 5, bothWays: true }
    - { from: 14, to: 3 }
    - { from: 3, to: 11 }
    - { from: 11, to: 10 }
    - { from: 10, to: 5 }
    - { from: 3, to: 2 }
    - { from: 2, to: 5 }
    - { from: 2, to: 15, bothWays: true }
    - { from: 10, to: 0 }
    - { from: 0, to: 15 }
    - { from: 2, to: 8 }
    - { from: 8, to: 0 }
    - { from: 0, to: 7 }
    - { from: 7, to: 15 }
    - { from: 7, to: 13, bothWays: true }
    - { from: 7, to: 6 }
    - { from: 6, to: 13 }
    - { from: 7, to: 12 }
    - { from: 12, to: 13 }
    - { from: 13, to: 4, bothWays: true }
    - { from: 9, to: 14, bothWays: true }
    - { from: 11, to: 3 }
    - { from: 5, to: 3, bothWays: true }
    - { from: 10, to: 2 }
    - { from: 10, to: 15 }
    - { from: 2, to: 10 }
    - { from: 15, to: 10 }
    - { from: 0, to: 8 }
    - { from: 8, to: 7 }
    - { from: 7, to: 0 }
    - { from: 7, to: 8 }
    - { from: 13, to: 6 }
    - { from: 13, to: 12 }
    - { from: 6, to: 12, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm:
      {
        0: 200,
        1: 200,
        2: 200,
        3: 200,
        4: 200,
        5: 200,
        6: 200,
        7: 200,
        8: 200,
        9: 200,
        10: 200,
        11: 200,
        12: 200,
        13: 200,
        14: 200,
        15: 200,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot:
  {
    skewMs: 12,
    startsMs:
      {
        0: 0,
        1: 0,
        2: 0,
        3: 12,
        4: 12,
        5: 0,
        6: 0,
        7: 12,
        8: 12,
        9: 12,
        10: 12,
        11: 0,
        12: 0,
        13: 0,
        14: 12,
        15: 12,
      },
  }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 715, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0 }
seed: 504882
faults:
  - { kind: node-down, node: 0, afterBootS: 214.508, forS: 7.513 }
  - { kind: node-down, node: 1, afterBootS: 436.529, forS: 15.985400000000002 }
  - { kind: node-down, node: 2, afterBootS: 667.0224, forS: 11.03 }
  - { kind: node-down, node: 3, afterBootS: 892.5604, forS: 10.71 }
  - { kind: node-down, node: 4, afterBootS: 1117.7784, forS: 15.985400000000002 }
  - { kind: node-down, node: 5, afterBootS: 1348.2718, forS: 15.985400000000002 }
  - { kind: node-down, node: 6, afterBootS: 1578.7652, forS: 15.985400000000002 }
  - { kind: node-down, node: 7, afterBootS: 1809.2586, forS: 7.353 }
  - { kind: node-down, node: 8, afterBootS: 2031.1196, forS: 15.985400000000002 }
  - { kind: node-down, node: 9, afterBootS: 2261.613, forS: 15.03 }
  - { kind: node-down, node: 10, afterBootS: 2491.151, forS: 15.985400000000002 }
  - { kind: node-down, node: 11, afterBootS: 2721.6444, forS: 15.985400000000002 }
  - { kind: node-down, node: 12, afterBootS: 2952.1378, forS: 15.985400000000002 }
  - { kind: node-down, node: 13, afterBootS: 3182.6312, forS: 15.985400000000002 }
  - { kind: node-down, node: 14, afterBootS: 3413.1246, forS: 15.985400000000002 }
  - { kind: node-down, node: 15, afterBootS: 3643.618, forS: 3.996 }
  - { kind: node-down, node: 0, afterBootS: 3862.122, forS: 15.985400000000002 }
  - { kind: node-down, node: 1, afterBootS: 4092.6154, forS: 15.985400000000002 }
  - { kind: node-down, node: 2, afterBootS: 4323.1088, forS: 7.353 }
