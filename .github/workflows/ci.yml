name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Fetch JSONTestSuite
        run: |
          git clone --quiet --filter=blob:none --no-checkout https://github.com/nst/JSONTestSuite.git "$RUNNER_TEMP/suite"
          git -C "$RUNNER_TEMP/suite" checkout --quiet 1ef36fa01286573e846ac449e8683f8833c5b26a -- test_parsing
          echo "JSON_TEST_SUITE=$RUNNER_TEMP/suite/test_parsing" >> "$GITHUB_ENV"
      # SCHEMA_STORE is a selection that can't be fetched as it is, so this warns that it skipped those tests.
      - run: bash .ci/run
