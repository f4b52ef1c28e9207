#!/usr/bin/env bash
# Runs mutants that are built, and sums up. Usage: run.sh FOLDER NAME...
set -euo pipefail

folder=$1
shift
cd "$folder"
mkdir -p reports
status=0
# shellcheck disable=SC2016 # The inner shell expands $0.
printf '%s\n' "$@" | xargs -P "$(nproc)" -n 1 bash -c 'bin/$0 >"reports/$0"; ended=$?; cat "reports/$0"; exit $((ended > 0))' ||
  status=1

cd reports
count() { cat "${@:2}" | grep -cE "$1" || true; }
echo
echo "$# mutants: $(($# - $(count 'NOT AS DECLARED|^  prove ' "$@"))) caught," \
  "$(count ' harmless to ' "$@") proved harmless, $(count 'NOT AS DECLARED' "$@") not as declared."
echo "Comparing distances alone caught $(count 'alone\) +caught' "$@")," \
  "missed $(count 'alone\) +missed' "$@"), and met a crash or hang in $(count 'alone\) +no verdict' "$@")."
echo "Of the $(count 'by distances' "$@") that print a trace, the gate caught" \
  "$(count '(traced claim|the trace)\) +caught' "$@") by it and $(count 'by distances\) +caught' "$@") by distances." \
  "Of the $(count 'traced claim' "$@") that break a traced claim, it caught" \
  "$(count 'traced claim\) +caught' "$@") by the trace."
echo "Of the $(count 'place named' "$@") that a trace caught, the first place named held the edit in" \
  "$(count 'place named\) +right' "$@")."
exit "$status"
