# yaml-language-server: $schema=../scenario.schema.json
# Eight boards whose clocks move in 10 ppb steps, and which power up over two seconds.
# The links start at different times, so ports absorb what is left round each cycle.
topology: hypercube:3
clock: { tolerancePpm: 8 }
actuator: { kind: stepped, stepPpb: 10, maxStepsPerPoll: 1 }
boot: { skewMs: 2000 }
