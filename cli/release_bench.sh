#!/usr/bin/env bash
# What a newcomer waits for, as ratios to the release 4243dbf, which this builds from the history.
set -euo pipefail

release=4243dbf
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

# measure FORMAT TREE ARGUMENT...: the sum of GNU time's figures for a ./run that must succeed.
measure() {
  (cd "$2" && CCACHE_DIR=$PWD/build/cache /usr/bin/time -f "$1" -o ../figures ./run "${@:3}") \
    >log 2>&1 </dev/null || {
    tail -n 20 log >&2
    echo "release_bench.sh: failed in $2: ./run ${*:3}" >&2
    return 1
  }
  awk '{ print $1 + $2 }' figures
}

# compare NAME TARGET FORMAT ARGUMENT...
compare() {
  local before now
  before=$(measure "$3" before "${@:4}")
  now=$(measure "$3" now "${@:4}")
  awk -v name="$1" -v target="$2" -v before="$before" -v now="$now" 'BEGIN {
    printf "%-46s %9.1f %9.1f %7.2f %7s %s\n", name, before, now, now / before, target,
           now / before <= target ? "" : "missed" }'
}

printf '\n%-46s %9s %9s %7s %7s\n' "" "$release" now ratio target
compare "clean checkout, ./run gate, wall seconds" 1.1 %e \
  gate --seed 1 --effort quick --batch -- python3 examples/adapters/python/adapter.py
rm -rf before/build now/build
# The release raises a false alarm on some seeds, but not on these.
compare "clean checkout, ./run audit, wall seconds" 0.65 %e audit --seed 1
compare "default audit, CPU seconds" 0.7 "%U %S" audit --seed 7
