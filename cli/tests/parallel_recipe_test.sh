#!/usr/bin/env bash
# Runs the manual's GNU parallel recipe as it is printed. Usage: parallel_recipe_test.sh PROGRAM
set -euo pipefail

program=$1
manual=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../docs/results.md")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
export PARALLEL_HOME=$folder PATH=$folder:$PATH

# The same program, on a bound that takes no time.
cat >pathproof <<END
#!/usr/bin/env bash
[[ \$1 != prove ]] || set -- "\$@" --solver bundle --vertices 3 --edges 2
exec "$program" "\$@"
END
chmod +x pathproof
# The shell that parallel starts must not take the claims' glob for one of files.
touch bundle.txt

sed -n '/^parallel /,/^pathproof merge/p' "$manual" >recipe
bash -e recipe >printed
pathproof prove 'bundle.*' >whole
grep proved-bounded whole
diff <(tail -n "$(wc -l <whole)" printed) whole
