# Verdict: held
# A brief reboot, with a frame of jitter in buffers of only 10 frames.
version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, fromPort: a0, toPort: a1 }
    - { from: 1, to: 0, fromPort: b0, toPort: b1 }
    - { from: 0, to: 1, fromPort: a1, toPort: a0 }
    - { from: 0, to: 1, fromPort: b1, toPort: b0 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 8,
    wanderPpb: 0.5,
    warmUpPpm: 2,
    warmUpS: 120,
    offsetsPpm: { 0: 0.32, 1: 4.4 },
  }
links: { latencyNs: 300, bufferFrames: 10, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 100 }
controller: { strategy: reframe, pollUs: 2774, pollJitterUs: 0, schedule: planned }
seed: 82606
durationS: 152
faults:
  - { kind: node-down, node: 0, afterBootS: 0.456, forS: 0.001775 }
