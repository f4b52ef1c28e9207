# Gates every pull request with GitHub Actions. Copy this to .github/workflows/gate.yml, set the
# repository variable PATHPROOF_REPOSITORY to where pathproof lives (owner/name), and put your own
# build and program in the two marked steps.
name: gate
on: pull_request
permissions:
  contents: read
jobs:
  gate:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.PATHPROOF_REPOSITORY }}
          path: pathproof
      - name: Build pathproof
        run: pathproof/run --help
      - name: Build the solver  # yours
        run: g++ -O2 solver.cpp -o solver
      # Failures that you commit to .pathproof/ are tried first, as regression tests.
      - name: Gate the solver  # yours
        run: pathproof/run gate --json gate.json -- ./solver
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: gate-failure
          include-hidden-files: true
          path: |
            .pathproof/
            gate.json
