# yaml-language-server: $schema=../scenario.schema.json
# Eight real boards: clocks that move in 10 ppb steps, noisy readings, and oscillators that warm up.
# They power up over two seconds, so the counters' zeros mean nothing, and the ports absorb.
topology: hypercube:3
profile: bittide-hardware
boot: { skewMs: 2000 }
