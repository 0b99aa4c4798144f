# Verdict: held
# A node of a drifting one-way ring restarts and then reboots, so every other node only follows.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  links:
    - { from: 7, to: 0 }
    - { from: 0, to: 5 }
    - { from: 5, to: 8 }
    - { from: 8, to: 2 }
    - { from: 2, to: 1 }
    - { from: 1, to: 3 }
    - { from: 3, to: 6 }
    - { from: 6, to: 4 }
    - { from: 4, to: 9 }
    - { from: 9, to: 7 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 25, 1: -25, 2: -25, 3: -25, 4: 25, 5: -25, 6: 25, 7: 25, 8: -25, 9: 25 },
  }
links: { latencyNs: 300, bufferFrames: 24, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 32, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 7746, pollJitterUs: 0, centring: absorb }
seed: 722482
faults:
  - { kind: controller-restart, node: 6, afterBootS: 0.06274, forS: 6.847 }
  - { kind: node-down, node: 6, afterBootS: 3.69174, forS: 0.46109999999999995 }
  - { kind: drift, node: 6, ppm: -3.77098, overS: 2.305, afterBootS: 3.92224 }
  - { kind: drift, node: 0, ppm: 1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: -1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: -1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 8, ppm: -1.036406, overS: 12.67, afterBootS: 0 }
  - { kind: drift, node: 9, ppm: 1.036406, overS: 12.67, afterBootS: 0 }
