# shellcheck shell=bash
# The Debian packages that each job needs. Sourced by ./run and the scripts in .ci/.

declare -A packages=(
  [build]="g++ cmake ninja-build ccache pkg-config libboost-dev libfmt-dev libcli11-dev
           nlohmann-json3-dev librapidcheck-dev zlib1g-dev libutf8proc-dev libgtest-dev libgmock-dev
           libbenchmark-dev libexpat1-dev
           libz3-dev"
  [test]="parallel libboost-graph-dev liblemon-dev python3-networkx python3-scipy z3 cvc5 chromium
          nodejs python3-igraph"
  [bench]="git time"
  [fuzz]="clang-19 libclang-rt-19-dev llvm-19"
  [library]="git make dpkg-dev file"
  [lint]="git clang-format-19 clang-tidy-19 shellcheck flake8 mypy"
)

# install_packages JOB...: installs what is missing, and says so first.
install_packages() {
  # Away from Debian and its relatives, CMake names whatever is missing.
  command -v dpkg-query >/dev/null || return 0
  local job package missing=() as_root=()
  for job in "$@"; do
    for package in ${packages[$job]}; do
      [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
        missing+=("$package")
    done
  done
  ((${#missing[@]})) || return 0
  echo "Installing Debian packages: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2 </dev/null &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}
