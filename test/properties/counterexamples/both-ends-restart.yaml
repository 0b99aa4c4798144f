# Verdict: held
# The controllers at both ends of the only cable restart, so for a while neither follows.
version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, bothWays: true }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 100, 1: 100 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 8423, pollJitterUs: 0, schedule: fixed, centring: reframe }
seed: 439226
faults:
  - { kind: drift, node: 0, ppm: 0.1342276, overS: 2.158, afterBootS: 0 }
  - { kind: controller-restart, node: 0, afterBootS: 2.3883, forS: 0.005391 }
  - { kind: controller-restart, node: 0, afterBootS: 2.790691, forS: 0.2503 }
  - { kind: controller-restart, node: 1, afterBootS: 3.042676, forS: 0.016846 }
  - { kind: actuator-stuck, node: 0, afterBootS: 3.063492, forS: 0.43150000000000005 }
