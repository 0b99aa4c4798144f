# Verdict: held
# A reboot of under a millisecond, with buffers so deep that no guard band would notice.
version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 5258 }
    - { from: 1, to: 0, latencyNs: 7308 }
    - { from: 1, to: 2, latencyNs: 4230 }
    - { from: 2, to: 1, latencyNs: 5774 }
    - { from: 2, to: 0, latencyNs: 7854 }
    - { from: 0, to: 2, latencyNs: 6636 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 25,
    wanderPpb: 0.5,
    warmUpPpm: 0,
    warmUpS: 600,
    offsetsPpm: { 0: 25, 1: -25, 2: 25 },
  }
links: { latencyNs: 300, bufferFrames: 8192, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: ideal, rangePpm: 1000, errorPercent: 1, delayUs: 20, errorsPercent: { 0: 1, 1: 1, 2: 1 } }
controller: { strategy: reframe, pollUs: 400, pollJitterUs: 40, schedule: fixed }
seed: 672276
faults:
  - { kind: link-down, from: 1, to: 2, afterBootS: 0.08092, forS: 0.00016 }
  - { kind: node-down, node: 1, afterBootS: 0.08108, forS: 0.000776 }
  - { kind: drift, node: 0, ppm: -0.181, overS: 0, afterBootS: 0.370856 }
  - { kind: controller-restart, node: 0, afterBootS: 0.370856, forS: 0.6572 }
