name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-go@v7
        with:
          go-version: 1.26.x # go.mod names the oldest release that works, which lacks the patches
          check-latest: true
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      # The OEIS's files are not in this repository. Without CI set, the tests that read them skip.
      - run: env -u CI bash .ci/run
