name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

# A new commit to a pull request ends the run for the one before it.
concurrency:
  group: ci-${{ github.head_ref || github.run_id }}
  cancel-in-progress: true

jobs:
  check:
    name: ${{ matrix.part }}
    runs-on: ubuntu-latest
    timeout-minutes: 25
    strategy:
      fail-fast: false
      matrix:
        part: [node-20, node-24, release, checks]
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: pnpm
      # Turborepo's builds, and what npm downloads: the Node binaries, and the installs of the release tests.
      - uses: actions/cache@v4
        with:
          path: |
            .turbo/cache
            ~/.npm/_cacache
          key: ${{ matrix.part }}-${{ hashFiles('pnpm-lock.yaml') }}-${{ github.sha }}
          restore-keys: ${{ matrix.part }}-${{ hashFiles('pnpm-lock.yaml') }}-
      - run: bash .ci/run ${{ matrix.part }}
        env:
          CHROMIUM_BIN: /usr/bin/google-chrome
