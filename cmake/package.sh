#!/usr/bin/env bash
# Packs a built pathproof with every library that it loads, and their licences.
# Usage: package.sh PROGRAM FOLDER. Prints the path of the archive that it makes in FOLDER.
set -euo pipefail

program=$1
folder=$(realpath "$2")

give_up() {
  echo "package: $1" >&2
  exit 3
}

command -v dpkg-query >/dev/null ||
  give_up "the licences are taken from Debian's packages, and this system has no dpkg-query"
version=$("$program" --version | grep -oE -m 1 '[0-9]+\.[0-9]+\.[0-9]+') ||
  give_up "$program does not tell its version"
name=${program##*/}-$version-linux-$(uname -m)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
top=$work/$name
mkdir -p "$top"/{bin,lib,licences}

# add_licence FILE: that of the package which installed it.
add_licence() {
  local real package
  real=$(realpath "$1")
  # dpkg knows some files only by the path that they had before /lib became /usr/lib.
  package=$(dpkg-query -S "$real" 2>/dev/null || dpkg-query -S "${real#/usr}" 2>/dev/null) ||
    give_up "$1 is from no Debian package, so its licence is unknown"
  package=${package%%: *}
  cp "/usr/share/doc/${package%:*}/copyright" "$top/licences/${package%:*}.txt" ||
    give_up "the package $package was installed without its licence"
  dpkg-query -W -f "${1##*/}\t\${Package}.txt\t\${source:Package} \${source:Version}\n" "$package" \
    >>"$top/licences/INDEX"
}

printf 'File\tLicence\tSource package of %s\n' \
  "$(sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' /etc/os-release)" >"$top/licences/INDEX"
strip -o "$top/lib/pathproof" "$program"
loaded=$(ldd "$program")
while read -r library; do
  cp -L "$library" "$top/lib/"
  add_licence "$library"
done < <(grep -oE '/[^ ]+' <<<"$loaded")
# These are compiled in.
for header in boost/version.hpp CLI/CLI.hpp nlohmann/json.hpp rapidcheck.h; do
  add_licence "/usr/include/$header"
done
# Debian's licence files refer to these for the longer texts.
cp -rL /usr/share/common-licenses "$top/licences/"

loader=$(awk '$1 ~ /^\// { print $1 }' <<<"$loaded")
cat >"$top/bin/pathproof" <<END
#!/bin/sh
# The archive's own loader makes the machine's C library irrelevant. Unlike LD_LIBRARY_PATH, its
# option does not reach the programs that the gate starts.
self=\$(readlink -f "\$0")
lib=\${self%/*/*}/lib
exec "\$lib/${loader##*/}" --library-path "\$lib" "\$lib/pathproof" "\$@"
END
chmod +x "$top/bin/pathproof"

tar -C "$work" --owner 0 --group 0 --sort name -czf "$work/archive" "$name"
mv "$work/archive" "$folder/$name.tar.gz"
echo "$folder/$name.tar.gz"
