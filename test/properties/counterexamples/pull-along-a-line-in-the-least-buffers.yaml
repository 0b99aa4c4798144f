version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 4, latencyNs: 6425 }
    - { from: 4, to: 2, latencyNs: 8360 }
    - { from: 4, to: 1, latencyNs: 3761 }
    - { from: 1, to: 4, latencyNs: 2635 }
    - { from: 1, to: 5, latencyNs: 4634 }
    - { from: 5, to: 1, latencyNs: 405 }
    - { from: 5, to: 3, latencyNs: 5328 }
    - { from: 3, to: 5, latencyNs: 3714 }
    - { from: 3, to: 0, latencyNs: 7067 }
    - { from: 0, to: 3, latencyNs: 1191 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: 200, 1: -200, 2: -200, 3: 200, 4: -200, 5: 200 },
  }
links: { latencyNs: 300, bufferFrames: 16, counterBits: 29, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 31482, pollJitterUs: 0, schedule: fixed, gain: 5e-9 }
seed: 821684
faults:
  - { kind: controller-restart, node: 1, atS: 0, forS: 232.94850000000002 }
  - { kind: link-stall, from: 0, to: 3, afterBootS: 0.02712, forS: 55.91 }
  - { kind: node-down, node: 0, afterBootS: 1306.39412, forS: 27.95 }
  - { kind: link-down, from: 3, to: 0, bothWays: true, afterBootS: 1334.87292, forS: 12.89 }
