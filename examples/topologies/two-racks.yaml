# yaml-language-server: $schema=../../scenario.schema.json

# A scenario that takes its links from a drawing, and adds what a drawing does not say.
topology: two-racks.dot
clock:
  tolerancePpm: 50
  offsetsPpm: { w1: 42.5 }
links: { latencyNs: 310 }
