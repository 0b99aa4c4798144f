version: 1
topology: line:3
controller: { pollUs: 2000 }
faults:
  - { kind: drift, node: 0, ppm: 40, overS: 140, afterBootS: 0 }
  - { kind: drift, node: 2, ppm: -40, overS: 140, afterBootS: 0 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 30, forS: 0.001 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 39, forS: 0.001 }
  - { kind: link-down, from: 1, to: 0, afterBootS: 48, forS: 0.001 }
  - { kind: link-down, from: 1, to: 2, afterBootS: 57, forS: 0.001 }
