# Verdict: excused: others-keep-carrying, recovery
# Two steps take one oscillator out of range, in a one-way ring that has lost a node.
version: 1
topology: oneway-ring:4
clock: { tolerancePpm: 1 }
links: { bufferFrames: 8192 }
controller: { pollUs: 5200 }
faults:
  - { kind: node-down, node: 3, afterBootS: 0 }
  - { kind: drift, node: 1, ppm: -54, afterBootS: 5 }
  - { kind: drift, node: 1, ppm: -380, afterBootS: 70 }
