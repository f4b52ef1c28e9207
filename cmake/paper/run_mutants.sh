#!/usr/bin/env bash
# Runs mutants that are built, and sums up. Usage: run.sh FOLDER NAME...
# With REAL_PROGRAM, the claims in REAL_CLAIMS must first pass its audit.
set -euo pipefail

folder=$1
shift
cd "$folder"
mkdir -p reports
if [[ -n ${REAL_PROGRAM:-} ]]; then
  read -ra claims <<<"${REAL_CLAIMS:-}"
  "$REAL_PROGRAM" audit "${claims[@]}" --seed 1 >real.txt 2>&1 || {
    cat real.txt
    echo "No mutant was run: a claim must pass on the real solver before it can catch a wrong one."
    exit 1
  }
fi
status=0
# shellcheck disable=SC2016 # The inner shell expands $0.
printf '%s\n' "$@" | xargs -P "$(nproc)" -n 1 bash -c 'bin/$0 >"reports/$0"; ended=$?; cat "reports/$0"; exit $((ended > 0))' ||
  status=1

cd reports
count() { cat "${@:2}" | grep -cE "$1" || true; }
echo
# A program that died has printed nothing.
declared=$(count '^[^ ]+ on [^:]*$' "$@")
harmless=$(count ' harmless to ' "$@")
echo "$# mutants: $((declared > harmless ? declared - harmless : 0)) caught, $harmless proved harmless," \
  "$(($# - declared)) not as declared."
echo "Comparing distances alone caught $(count 'alone\) +caught' "$@")," \
  "missed $(count 'alone\) +missed' "$@"), and met a crash or hang in $(count 'alone\) +no verdict' "$@")."
(($(count 'by distances' "$@") > 0)) || exit "$status"
echo "Of the $(count 'by distances' "$@") that print a trace, the gate caught" \
  "$(count '(traced claim|the trace)\) +caught' "$@") by it and $(count 'by distances\) +caught' "$@") by distances." \
  "Of the $(count 'traced claim' "$@") that break a traced claim, it caught" \
  "$(count 'traced claim\) +caught' "$@") by the trace."
echo "Of the $(count 'place named' "$@") that a trace caught, the first place named held the edit in" \
  "$(count 'place named\) +right' "$@")."
exit "$status"
