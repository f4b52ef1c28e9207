#!/usr/bin/env bash
# The targets that are ratios to the release 065d793, which this builds from the history.
# Usage: release_bench.sh PATHPROOF
set -euo pipefail

release=065d793
program=$(realpath "$1")
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
if ! git -C "$root" cat-file -e "$release^{commit}" 2>/dev/null; then
  echo "the history does not hold $release, so the ratios to it are skipped" >&2
  exit 0
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir before now
git -C "$root" archive "$release" | tar -C before -x
git -C "$root" ls-files -z --cached --others --exclude-standard |
  tar -C "$root" --null --files-from - --ignore-failed-read -c | tar -C now -x
released=$work/before/build/pathproof

# measure FORMAT COMMAND...: one figure of GNU time's, for a command that must succeed.
measure() {
  /usr/bin/time -f "$1" -o figure "${@:2}" >log 2>&1 </dev/null || {
    tail -n 20 log >&2
    echo "release_bench.sh: failed: ${*:2}" >&2
    return 1
  }
  cat figure
}

# row NAME TARGET BEFORE NOW
row() {
  awk -v name="$1" -v target="$2" -v before="$3" -v now="$4" 'BEGIN {
    printf "%-46s %9s %9s %7.2f %7s %s\n", name, before, now, now / before, target,
           now / before <= target ? "" : "missed" }'
}

# compare NAME TARGET FORMAT ARGUMENT...
compare() {
  local before now
  before=$(measure "$3" "$released" "${@:4}")
  now=$(measure "$3" "$program" "${@:4}")
  row "$1" "$2" "$before" "$now"
}

cold_build() { CCACHE_DIR=$work/$1.cache measure %e "$1/run" gate --help; }

printf '\n%-46s %9s %9s %7s %7s\n' "" "$release" now ratio target
before=$(cold_build before)
now=$(cold_build now)
row "cold build of ./run gate, wall seconds" 0.6 "$before" "$now"

"$program" generate grid --vertices 1000000 --seed 1 >graph.txt 2>/dev/null
compare "solve --solver bundle, 10^6 grid, peak kB" 0.5 %M solve --solver bundle --undirected graph.txt
# Today's proof also takes lists of edges and the transform, so it covers more in this time.
compare "prove bmssp, 5 vertices, 5 edges, CPU seconds" 0.2 %U \
  prove --solver bmssp --vertices 5 --edges 5 --jobs 1
