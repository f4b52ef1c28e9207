#!/usr/bin/env bash
# Runs a proof's shards under GNU parallel, kills one, and resumes it. Usage: shards_test.sh PROGRAM
set -euo pipefail

program=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
export PARALLEL_HOME=$folder

# The first time, shard 2 waits for its graph on a pipe, and is killed there.
cat >shard <<END
#!/usr/bin/env bash
if [[ \$1 == 2 && ! -e killed ]]; then
  touch killed
  sleep 1 | timeout -s KILL 0.3 "$program" prove bundle.lemma-7.3 --graph - --undirected --shard 2/3 --json 2.json
  exit
fi
exec "$program" prove bundle.lemma-7.3 --graph graph --undirected --shard "\$1/3" --json "\$1.json"
END
chmod +x shard
printf '4 3 0\n0 1 1\n1 2 1\n2 3 1\n' >graph
run_shards() { parallel --will-cite --joblog log --resume-failed ./shard ::: 1 2 3 >/dev/null; }

if run_shards; then exit 1; fi
if "$program" merge ./[123].json 2>refusal; then exit 1; fi
grep 'shard 2 of 3 is missing' refusal

run_shards
# A header, three runs, and one run again.
[[ $(wc -l <log) == 5 ]]
"$program" merge ./[123].json >merged
"$program" prove bundle.lemma-7.3 --graph graph --undirected >whole
grep proved-bounded merged
diff merged whole
