# Verdict: excused: boot-within-bound
# Two nodes reboot so briefly that their neighbours take it for a glitch.
version: 1
topology:
  nodes: [0, 1, 2, 3]
  links:
    - { from: 2, to: 0, latencyNs: 6020 }
    - { from: 0, to: 2, latencyNs: 3531 }
    - { from: 2, to: 3, latencyNs: 5815 }
    - { from: 3, to: 0, latencyNs: 2788 }
    - { from: 0, to: 1, latencyNs: 202 }
    - { from: 1, to: 0, latencyNs: 6181 }
    - { from: 3, to: 2, latencyNs: 2484 }
    - { from: 0, to: 3, latencyNs: 871096 }
    - { from: 1, to: 3, latencyNs: 1049 }
    - { from: 3, to: 1, latencyNs: 1978 }
    - { from: 1, to: 2, latencyNs: 1863 }
    - { from: 2, to: 1, latencyNs: 4076 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: 200, 2: -200, 3: 200 },
    warmUpsPpm: { 0: 0.5, 1: -0.5, 2: 0.5, 3: -0.5 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 0 }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    stepPpb: 10,
    maxStepsPerPoll: 32,
    errorPercent: 5,
    delayUs: 100,
    errorsPercent: { 0: 5, 1: -5, 2: 5, 3: 5 },
  }
controller: { strategy: reframe, pollUs: 485, pollJitterUs: 10 }
seed: 975936
faults:
  - { kind: controller-restart, node: 0, atS: 0, forS: 0.0003686 }
  - { kind: link-stall, from: 0, to: 1, afterBootS: 0.0321, forS: 3.2e-8 }
  - { kind: node-down, node: 1, afterBootS: 0.2206, forS: 0.21400000000000002 }
  - { kind: node-down, node: 2, afterBootS: 0.0107, forS: 0.0000582 }
  - { kind: drift, node: 0, ppm: -0.38564, overS: 3.11, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.38564, overS: 3.11, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -0.38564, overS: 3.11, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 0.38564, overS: 3.11, afterBootS: 0 }
