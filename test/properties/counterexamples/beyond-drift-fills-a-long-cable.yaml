# Verdict: held
# A drift moves the common frequency, so a long cable holds more frames and its buffers fewer.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7]
  links:
    - { from: 3, to: 5, latencyNs: 7362 }
    - { from: 5, to: 3, latencyNs: 7017 }
    - { from: 3, to: 7, latencyNs: 7491 }
    - { from: 7, to: 3, latencyNs: 1302 }
    - { from: 7, to: 5, latencyNs: 7388 }
    - { from: 5, to: 7, latencyNs: 339 }
    - { from: 7, to: 2, latencyNs: 3553 }
    - { from: 2, to: 7, latencyNs: 7681 }
    - { from: 2, to: 3, latencyNs: 9942 }
    - { from: 3, to: 2, latencyNs: 8962 }
    - { from: 5, to: 4, latencyNs: 1588179 }
    - { from: 4, to: 5, latencyNs: 9842 }
    - { from: 4, to: 7, latencyNs: 4616 }
    - { from: 7, to: 4, latencyNs: 7362 }
    - { from: 4, to: 1, latencyNs: 7017 }
    - { from: 1, to: 4, latencyNs: 7491 }
    - { from: 1, to: 2, latencyNs: 1302 }
    - { from: 2, to: 1, latencyNs: 7388 }
    - { from: 4, to: 6, latencyNs: 339 }
    - { from: 6, to: 4, latencyNs: 3553 }
    - { from: 6, to: 1, latencyNs: 7681 }
    - { from: 1, to: 6, latencyNs: 9942 }
    - { from: 1, to: 0, latencyNs: 8962 }
    - { from: 0, to: 1, latencyNs: 1588179 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 0,
    warmUpPpm: 0,
    warmUpS: 120,
    offsetsPpm: { 0: -100, 1: -100, 2: 100, 3: 100, 4: 100, 5: 100, 6: 100, 7: 100 },
  }
links: { latencyNs: 300, bufferFrames: 34, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 334, startsMs: { 0: 334, 1: 0, 2: 334, 3: 0, 4: 0, 5: 334, 6: 334, 7: 0 } }
actuator:
  { kind: stepped, rangePpm: 1000, stepPpb: 1, maxStepsPerPoll: 102, errorPercent: 0, delayUs: 0 }
controller: { strategy: reframe, pollUs: 38862, pollJitterUs: 0 }
seed: 484105
faults:
  - { kind: drift, node: 0, ppm: -35.4634, overS: 2429, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -35.4634, overS: 2429, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 35.4634, overS: 2429, afterBootS: 0 }
  - { kind: drift, node: 3, ppm: 35.4634, overS: 2429, afterBootS: 0 }
  - { kind: drift, node: 4, ppm: 35.4634, overS: 2429, afterBootS: 0 }
  - { kind: drift, node: 5, ppm: 35.4634, overS: 2429, afterBootS: 0 }
  - { kind: drift, node: 6, ppm: 35.4634, overS: 2429, afterBootS: 0 }
  - { kind: drift, node: 7, ppm: 35.4634, overS: 2429, afterBootS: 0 }
