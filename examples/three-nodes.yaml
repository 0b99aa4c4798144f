# yaml-language-server: $schema=../scenario.schema.json
# Small enough to check by hand. Node a has half the say, so the frequency settles at
# 40/2 - 25/4 + 10/4 = 16.25 ppm.
topology:
  links:
    - { from: a, to: b }
    - { from: b, to: c }
    - { from: c, to: a }
    - { from: a, to: c }
clock:
  offsetsPpm: { a: 40, b: -25, c: 10 }
