#!/usr/bin/env bash
# Packs the program, and runs it from the archive. Usage: package_test.sh PATHPROOF
set -euo pipefail
trap 'echo "package_test.sh:$LINENO: failed: $BASH_COMMAND" >&2' ERR

program=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
archive=$("$(dirname "${BASH_SOURCE[0]}")/package.sh" "$program" "$work")
cd "$work"
top="$work/un packed"
mkdir "$top"
tar -C "$top" --strip-components 1 -xzf "$archive"

# Every library comes from the archive, and has its licence there. So has what is compiled in.
LD_DEBUG=libs "$top/bin/pathproof" prove fb.lemma-III.4 --vertices 2 --edges 1 >proof 2>loaded
grep -q proved proof
mapfile -t libraries < <(sed -n 's/.*calling init: //p' loaded | grep -F "$top/lib/")
((${#libraries[@]} == $(ldd "$program" | grep -c /)))
for file in "${libraries[@]##*/}" version.hpp CLI.hpp json.hpp rapidcheck.h; do
  licence=$(awk -v file="$file" '$1 == file { print $2 }' "$top/licences/INDEX")
  grep -qi copyright "$top/licences/$licence"
done
ln -s "$top/bin/pathproof" linked
[[ $(./linked --version) == $("$program" --version) ]]
