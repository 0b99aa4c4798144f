version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 4538 }
    - { from: 1, to: 0, latencyNs: 1304979 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 200,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -200, 1: 200 },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 31, jitterFrames: 0 }
boot: { skewMs: 0 }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 17, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 50000, pollJitterUs: 0, schedule: fixed, centring: absorb }
seed: 652346
faults:
  - { kind: link-stall, from: 0, to: 1, afterBootS: 0.225, forS: 2.4e-8 }
  - { kind: polls-missed, node: 0, atS: 0, forS: 57.97 }
