version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6]
  links:
    - { from: 5, to: 1, latencyNs: 1725 }
    - { from: 1, to: 5, latencyNs: 348180 }
    - { from: 1, to: 2, latencyNs: 3681 }
    - { from: 2, to: 1, latencyNs: 8731 }
    - { from: 2, to: 0, latencyNs: 1725 }
    - { from: 0, to: 2, latencyNs: 348180 }
    - { from: 0, to: 3, latencyNs: 3681 }
    - { from: 3, to: 0, latencyNs: 8731 }
    - { from: 3, to: 4, latencyNs: 1725 }
    - { from: 4, to: 3, latencyNs: 348180 }
    - { from: 4, to: 6, latencyNs: 3681 }
    - { from: 6, to: 4, latencyNs: 8731 }
    - { from: 6, to: 5, latencyNs: 1725 }
    - { from: 5, to: 6, latencyNs: 348180 }
    - { from: 5, to: 2, latencyNs: 3681 }
    - { from: 2, to: 5, latencyNs: 8731 }
    - { from: 1, to: 0, latencyNs: 1725 }
    - { from: 0, to: 1, latencyNs: 348180 }
    - { from: 3, to: 1, latencyNs: 3681 }
    - { from: 1, to: 3, latencyNs: 8731 }
    - { from: 2, to: 3, latencyNs: 1725 }
    - { from: 3, to: 2, latencyNs: 348180 }
    - { from: 1, to: 6, latencyNs: 3681 }
    - { from: 6, to: 1, latencyNs: 8731 }
    - { from: 4, to: 2, latencyNs: 1725 }
    - { from: 2, to: 4, latencyNs: 348180 }
    - { from: 5, to: 0, latencyNs: 3681 }
    - { from: 0, to: 5, latencyNs: 8731 }
    - { from: 2, to: 6, latencyNs: 1725 }
    - { from: 6, to: 2, latencyNs: 348180 }
    - { from: 5, to: 3, latencyNs: 3681 }
    - { from: 3, to: 5, latencyNs: 8731 }
    - { from: 1, to: 4, latencyNs: 1725 }
    - { from: 4, to: 1, latencyNs: 348180 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -90, 1: -79, 2: 86, 3: 65, 4: -86, 5: 3, 6: 76 },
  }
links: { latencyNs: 300, bufferFrames: 64, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 1, startsMs: { 0: 0, 1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 50, maxStepsPerPoll: 15, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 3000, pollJitterUs: 0, schedule: fixed, centring: reframe }
seed: 58388
faults:
  - { kind: polls-missed, node: 0, atS: 0, forS: 0.252 }
  - { kind: drift, node: 1, ppm: -17.14, overS: 0, afterBootS: 0.1634, forS: 10.892 }
  - { kind: node-down, node: 3, afterBootS: 3.867, forS: 0.252 }
  - { kind: drift, node: 4, ppm: -0.5435108, overS: 5.446, afterBootS: 11.2789, forS: 10.67 }
  - { kind: link-stall, from: 3, to: 4, afterBootS: 27.4108, forS: 1.0892 }
