# Verdict: fails beyond the plan: no-frame-lost
# An ideal actuator that was stuck through the boot jumps as it comes free, too far for any port to stop in time.
version: 1
topology:
  nodes: [0, 1, 2]
  links:
    - { from: 1, to: 0 }
    - { from: 0, to: 2 }
    - { from: 2, to: 1 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 60,
    offsetsPpm: { 0: -200, 1: 200, 2: 200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1829, startsMs: { 0: 0, 1: 1829, 2: 0 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 9100, pollJitterUs: 0 }
seed: 641766
faults:
  - { kind: actuator-stuck, node: 2, atS: 0, forS: 7.633 }
  - { kind: drift, node: 1, ppm: -0.05594, overS: 3.817, atS: 0, forS: 5.114 }
  - { kind: node-down, node: 2, afterBootS: 0.03816, forS: 0.0111 }
  - { kind: drift, node: 0, ppm: -0.496472, overS: 10.84, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 0.496472, overS: 10.84, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 0.496472, overS: 10.84, afterBootS: 0 }
