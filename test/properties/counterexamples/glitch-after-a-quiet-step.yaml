version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 0, to: 2, bothWays: true }
    - { from: 0, to: 1 }
    - { from: 1, to: 2 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 600,
    offsetsPpm: { 0: -15.75, 1: -5.75, 2: -24 },
  }
links: { latencyNs: 300, bufferFrames: 1640, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 1404, startsMs: { 0: 1193, 1: 912, 2: 196 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 4, errorPercent: 1, delayUs: 100 }
controller: { strategy: reframe, pollUs: 12376, pollJitterUs: 10, schedule: fixed }
seed: 162234
faults:
  - { kind: drift, node: 0, ppm: -0.293, overS: 0, afterBootS: 0 }
  - { kind: link-stall, from: 0, to: 2, afterBootS: 56.3, forS: 0.024752 }
  - { kind: link-down, from: 1, to: 2, bothWays: true, afterBootS: 56.31163, forS: 0.024752 }
  - { kind: polls-missed, node: 0, afterBootS: 56.400742, forS: 0.003465 }
  - { kind: link-stall, from: 2, to: 0, bothWays: true, afterBootS: 56.549907, forS: 12.107 }
  - { kind: polls-missed, node: 1, afterBootS: 68.733637, forS: 0.004208 }
  - { kind: node-down, node: 0, afterBootS: 68.733637, forS: 0.003713 }
  - { kind: link-down, from: 0, to: 2, afterBootS: 68.764345, forS: 0.259896 }
  - { kind: link-down, from: 0, to: 2, afterBootS: 69.395241, forS: 0.024752 }
  - { kind: link-down, from: 2, to: 0, afterBootS: 8.475, forS: 0.01238 }
  - { kind: link-stall, from: 2, to: 0, afterBootS: 0.6053, forS: 0.024752 }
  - { kind: link-stall, from: 0, to: 1, afterBootS: 11.5, forS: 0.004703 }
  - { kind: polls-missed, node: 2, afterBootS: 70.744993, forS: 12.107 }
  - { kind: link-down, from: 2, to: 0, afterBootS: 83.448193, forS: 12.107 }
  - { kind: drift, node: 0, ppm: 0.293, overS: 0, afterBootS: 96.880193 }
  - { kind: link-stall, from: 0, to: 1, bothWays: true, afterBootS: 98.205193, forS: 12.107 }
  - { kind: controller-restart, node: 2, afterBootS: 111.624193, forS: 0.02054 }
  - { kind: drift, node: 0, ppm: 0.011694396000000001, overS: 60.53, afterBootS: 111.684483 }
  - { kind: drift, node: 2, ppm: -0.01088, overS: 60.53, afterBootS: 41.16 }
  - { kind: actuator-stuck, node: 0, afterBootS: 173.539483, forS: 12.107 }
  - { kind: link-down, from: 2, to: 0, afterBootS: 186.905483, forS: 0.02401 }
  - { kind: drift, node: 0, ppm: 0.0003391, overS: 60.53, afterBootS: 0.6053 }
  - { kind: controller-restart, node: 2, afterBootS: 188.254493, forS: 0.024752 }
  - { kind: polls-missed, node: 0, afterBootS: 188.279245, forS: 0.024752 }
  - { kind: link-stall, from: 0, to: 2, bothWays: true, afterBootS: 188.926797, forS: 0.259896 }
