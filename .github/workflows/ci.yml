name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The oldest Node that users may have. The scripts bring their own for the tools.
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: bash .ci/run
