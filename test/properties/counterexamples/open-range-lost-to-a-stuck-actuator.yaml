# Verdict: breaches the contract: recovery
# The pulses that a stuck actuator loses use up its controller's range, and the node never follows again.
version: 1
topology:
  nodes: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
  links:
    - { from: 11, to: 2, latencyNs: 9587 }
    - { from: 2, to: 0, latencyNs: 9587 }
    - { from: 0, to: 11, latencyNs: 9587 }
    - { from: 0, to: 5, bothWays: true, latencyNs: 9587 }
    - { from: 5, to: 12, bothWays: true, latencyNs: 9587 }
    - { from: 12, to: 8, bothWays: true, latencyNs: 9587 }
    - { from: 8, to: 3, bothWays: true, latencyNs: 9587 }
    - { from: 3, to: 9, bothWays: true, latencyNs: 9587 }
    - { from: 9, to: 1, bothWays: true, latencyNs: 9587 }
    - { from: 1, to: 7, bothWays: true, latencyNs: 9587 }
    - { from: 7, to: 4, bothWays: true, latencyNs: 9587 }
    - { from: 4, to: 10, bothWays: true, latencyNs: 9587 }
    - { from: 10, to: 6, bothWays: true, latencyNs: 9587 }
    - { from: 6, to: 13, bothWays: true, latencyNs: 9587 }
    - { from: 8, to: 4, latencyNs: 9587 }
    - { from: 2, to: 5, latencyNs: 9587 }
clock:
  {
    nominalHz: 125000000,
    tolerancePpm: 100,
    offsetsPpm:
      {
        0: -43,
        1: 92,
        2: -43,
        3: 92,
        4: -43,
        5: 92,
        6: -43,
        7: 92,
        8: -43,
        9: 92,
        10: -43,
        11: 92,
        12: -43,
        13: 92,
      },
  }
links: { latencyNs: 300, bufferFrames: 32, counterBits: 30 }
boot: { skewMs: 0 }
actuator: { kind: stepped, rangePpm: 1000, stepPpb: 10, maxStepsPerPoll: 2000 }
controller: { strategy: reframe, pollUs: 50000 }
seed: 367363
faults:
  - { kind: actuator-stuck, node: 9, atS: 14.95, forS: 186.8 }
  - { kind: link-stall, from: 12, to: 8, atS: 274, forS: 12.34 }
  - { kind: drift, node: 12, ppm: 0.00812, overS: 249.1, afterBootS: 4.982, forS: 575.5 }
  - { kind: drift, node: 4, ppm: 0.004145, overS: 249.1, atS: 353.8, forS: 0.036 }
  - { kind: polls-missed, node: 4, atS: 0 }
