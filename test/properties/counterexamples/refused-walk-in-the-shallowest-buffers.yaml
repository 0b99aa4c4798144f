version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5]
  links:
    - { from: 2, to: 5, bothWays: true }
    - { from: 5, to: 0, bothWays: true }
    - { from: 0, to: 2, bothWays: true }
    - { from: 5, to: 3, bothWays: true }
    - { from: 3, to: 1, bothWays: true }
    - { from: 1, to: 0, bothWays: true }
    - { from: 2, to: 4, bothWays: true }
    - { from: 4, to: 1, bothWays: true }
    - { from: 2, to: 3 }
    - { from: 2, to: 1 }
    - { from: 5, to: 1 }
    - { from: 5, to: 4 }
    - { from: 0, to: 3 }
    - { from: 0, to: 4 }
    - { from: 3, to: 2 }
    - { from: 3, to: 0 }
    - { from: 3, to: 4 }
    - { from: 1, to: 2 }
    - { from: 1, to: 5 }
    - { from: 4, to: 5 }
    - { from: 4, to: 0 }
    - { from: 4, to: 3 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm: { 0: -100, 1: -100, 2: -100, 3: -100, 4: -100, 5: -100 },
    wanderPpb: 2,
    warmUpPpm: 2,
    warmUpS: 120,
    warmUpsPpm: { 0: 2, 1: 2, 2: 2, 3: 2, 4: 2, 5: 2 },
  }
links: { latencyNs: 300, bufferFrames: 10, counterBits: 32, jitterFrames: 0 }
boot: { skewMs: 641, startsMs: { 0: 641, 1: 641, 2: 641, 3: 0, 4: 641, 5: 641 } }
actuator:
  {
    kind: stepped,
    rangePpm: 1000,
    errorPercent: 5,
    delayUs: 60,
    stepPpb: 10,
    maxStepsPerPoll: 5,
    errorsPercent: { 0: 5, 1: 5, 2: -5, 3: 5, 4: 5, 5: 5 },
  }
controller: { strategy: reframe, pollUs: 26360, pollJitterUs: 40, schedule: planned }
seed: 794167
faults:
  - {
      kind: drift,
      node: 0,
      ppm: -14.738722327362877,
      overS: 1281.7561912691838,
      afterBootS: 0.24132675919588653,
    }
  - {
      kind: drift,
      node: 1,
      ppm: 14.738722327362877,
      overS: 1281.7561912691838,
      afterBootS: 0.24132675919588653,
    }
  - {
      kind: drift,
      node: 2,
      ppm: 14.738722327362877,
      overS: 1281.7561912691838,
      afterBootS: 0.24132675919588653,
    }
  - {
      kind: drift,
      node: 3,
      ppm: -14.738722327362877,
      overS: 1281.7561912691838,
      afterBootS: 0.24132675919588653,
    }
  - {
      kind: drift,
      node: 4,
      ppm: 14.738722327362877,
      overS: 1281.7561912691838,
      afterBootS: 0.24132675919588653,
    }
  - {
      kind: drift,
      node: 5,
      ppm: 14.738722327362877,
      overS: 1281.7561912691838,
      afterBootS: 0.24132675919588653,
    }
  - { kind: node-down, node: 4, afterBootS: 151.75216920501273, forS: 7.9662726862005835 }
  - { kind: node-down, node: 2, afterBootS: 292.6971172663484, forS: 20.469070217837853 }
  - { kind: node-down, node: 1, afterBootS: 446.0301032361119, forS: 4.749273393474328 }
  - { kind: node-down, node: 4, afterBootS: 583.7884533841975, forS: 1.7961420424360726 }
  - { kind: node-down, node: 4, afterBootS: 718.5589636229944, forS: 9.627915286163772 }
  - { kind: node-down, node: 5, afterBootS: 861.1514043397227, forS: 2.3769320573413344 }
  - { kind: node-down, node: 0, afterBootS: 996.4973531992808, forS: 13.93519663926673 }
  - { kind: node-down, node: 2, afterBootS: 1143.2966050763227, forS: 5.779009752132648 }
