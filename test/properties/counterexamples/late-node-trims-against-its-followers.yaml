version: 1
topology:
  nodes: [0, 1, 2, 3, 4]
  links:
    - { from: 2, to: 4, latencyNs: 2208 }
    - { from: 4, to: 2, latencyNs: 3557 }
    - { from: 4, to: 1, latencyNs: 4754 }
    - { from: 1, to: 3, latencyNs: 8064 }
    - { from: 3, to: 0, latencyNs: 4161 }
    - { from: 0, to: 3, latencyNs: 7877 }
    - { from: 0, to: 2, latencyNs: 1106 }
    - { from: 2, to: 0, latencyNs: 8900 }
    - { from: 2, to: 1, latencyNs: 1536 }
    - { from: 2, to: 3, latencyNs: 6529 }
    - { from: 4, to: 3, latencyNs: 3880 }
    - { from: 4, to: 0, latencyNs: 8582 }
    - { from: 1, to: 2, latencyNs: 2208 }
    - { from: 1, to: 4, latencyNs: 3557 }
    - { from: 1, to: 0, latencyNs: 4754 }
    - { from: 3, to: 2, latencyNs: 8064 }
    - { from: 3, to: 4, latencyNs: 4161 }
    - { from: 3, to: 1, latencyNs: 7877 }
    - { from: 0, to: 4, latencyNs: 1106 }
    - { from: 0, to: 1, latencyNs: 8900 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 120,
    offsetsPpm: { 0: 52, 1: 52, 2: 52, 3: 52, 4: 52 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 32, jitterFrames: 1 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 5, errorPercent: 5, delayUs: 60 }
controller: { strategy: reframe, pollUs: 16900, pollJitterUs: 0 }
durationS: 4000
seed: 15481
faults:
  - { kind: polls-missed, node: 0, atS: 0, forS: 87.807 }
