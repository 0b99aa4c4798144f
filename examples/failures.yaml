# yaml-language-server: $schema=../scenario.schema.json
# A cable is pulled, a board reboots, and the room warms up. Every other link keeps carrying.
topology: ring:6
faults:
  - { kind: link-down, from: 0, to: 1, afterBootS: 1, forS: 2 }
  - { kind: node-down, node: 3, afterBootS: 20, forS: 1 }
  - { kind: drift, node: 5, ppm: 1.5, overS: 30, afterBootS: 40 }
