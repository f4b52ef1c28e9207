# shellcheck shell=bash
# The steps of `./run fuzz`. Sourced by ./run.

# fuzz_sources ROOT [NAME]: the paths of all NAME_fuzz.cpp, or of one.
fuzz_sources() {
  find "$1"/{formats,properties,cli} -name "${2:-*}_fuzz.cpp" | sort
}

# fuzz ROOT BUILD_DIR NAME [LIBFUZZER_FLAG...]
# It starts from what earlier runs found, and from the folders on the source's `// Seeds:` line.
fuzz() {
  local root=$1 found=$2/corpus/$3 seeds=()
  read -ra seeds < <(sed -n 's|^// Seeds:||p' "$(fuzz_sources "$root" "$3")") || true
  mkdir -p "$found"
  "$2/$3_fuzz" -max_total_time=600 -max_len=8192 -timeout=10 -rss_limit_mb=2048 \
    -print_final_stats=1 -artifact_prefix="$2/$3-" "${@:4}" "$found" "${seeds[@]/#/$root/}"
}
