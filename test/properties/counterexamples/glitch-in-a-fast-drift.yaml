# Verdict: held
# The only cable stalls in one direction while its two ends drift quickly apart.
version: 1
topology:
  nodes: [0, 1]
  links:
    - { from: 1, to: 0, latencyNs: 6612 }
    - { from: 0, to: 1, latencyNs: 4602 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -86, 1: -97 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1145, startsMs: { 0: 206, 1: 687 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 3, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 600, pollJitterUs: 0, centring: absorb }
seed: 554778
faults:
  - { kind: polls-missed, node: 1, afterBootS: 0.178, forS: 0.8783 }
  - { kind: drift, node: 0, ppm: 22.921020000000002, overS: 4.391, afterBootS: 2.371 }
  - { kind: link-stall, from: 1, to: 0, afterBootS: 5.664, forS: 0.1844 }
