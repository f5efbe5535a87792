name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          # tests/released needs the release's commit, and `cargo install --git` a whole history.
          fetch-depth: 0
      - run: rustup toolchain install 1.95.0 --profile minimal --component rustfmt,clippy
      - run: rustup default 1.95.0
      # Its first stage installs Python and Node.js, for the emulators, if the runner lacks them.
      - run: .ci/run
