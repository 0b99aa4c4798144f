# yaml-language-server: $schema=../scenario.schema.json
# Four boards whose links carry their senders' times, so every logical latency is known before the boot.
# They power up over a second. One reboots later, and its links return at the same latencies.
topology: ring:4
links: { stamped: true, latencyErrorFrames: 1 }
boot: { skewMs: 1000 }
faults:
  - { kind: node-down, node: 2, afterBootS: 1, forS: 1 }
