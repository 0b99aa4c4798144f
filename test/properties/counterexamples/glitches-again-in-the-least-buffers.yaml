version: 1
topology:
  links:
    - { from: 0, to: 1, latencyNs: 3087 }
    - { from: 1, to: 0, latencyNs: 8870 }
    - { from: 1, to: 2, latencyNs: 7324 }
    - { from: 2, to: 1, latencyNs: 1302 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    wanderPpb: 3,
    warmUpPpm: 0.5,
    warmUpS: 600,
    offsetsPpm: { 0: 77, 1: 76, 2: -46 },
  }
links: { latencyNs: 300, bufferFrames: 26, counterBits: 32, jitterFrames: 0.5 }
boot: { skewMs: 230, startsMs: { 0: 124, 1: 209, 2: 32 } }
actuator: { kind: ideal, rangePpm: 1000, errorPercent: 5, delayUs: 20 }
controller: { strategy: reframe, pollUs: 3729, pollJitterUs: 10 }
seed: 601359
faults:
  - { kind: drift, node: 0, ppm: -14.765363316, overS: 111.86999999999999, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: 14.765363316, overS: 111.86999999999999, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: 14.765363316, overS: 111.86999999999999, afterBootS: 0 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 33.56099999999999, forS: 0.08149956450223947 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 40.273199999999996, forS: 0.06421798584051035 }
  - { kind: link-stall, from: 1, to: 2, afterBootS: 46.98539999999999, forS: 0.0486705082860177 }
  - {
      kind: link-down,
      from: 1,
      to: 0,
      bothWays: true,
      afterBootS: 53.697599999999994,
      forS: 0.1058529693645055,
    }
  - { kind: link-down, from: 1, to: 0, afterBootS: 60.4098, forS: 0.012516504216201605 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 67.12199999999999, forS: 0.10828420423127642 }
  - { kind: link-stall, from: 1, to: 0, afterBootS: 73.83419999999998, forS: 0.08550160126457247 }
  - { kind: link-stall, from: 1, to: 0, afterBootS: 80.54639999999999, forS: 0.025745308190356243 }
  - {
      kind: link-stall,
      from: 2,
      to: 1,
      bothWays: true,
      afterBootS: 87.2586,
      forS: 0.13111354490373356,
    }
  - {
      kind: link-down,
      from: 2,
      to: 1,
      bothWays: true,
      afterBootS: 93.9708,
      forS: 0.03258049067962147,
    }
