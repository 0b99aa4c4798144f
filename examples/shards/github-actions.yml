# Spreads a campaign over a matrix, then merges the shards into one verdict. Copy it to
# .github/workflows/ in a project whose package.json has bittide-reframe. A sweep or an outage table
# is spread in the same way.
name: verify
on: [push, pull_request]

env:
  COMMAND: verify --faults --runs 20000

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: npm ci
      - run: >-
          npx --no-install reframe $COMMAND --json
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} > shard-${{ matrix.shard }}.json
      # A shard that finds a failure exits 1, and that is when its files matter.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: |
            shard-${{ matrix.shard }}.json
            counterexamples/

  verdict:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with: { pattern: shard-*, merge-multiple: true }
      - run: npx --no-install reframe merge shard-*.json
