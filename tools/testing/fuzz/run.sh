#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [FUZZ_SECONDS=N] [ONLY="FUZZER..."] run.sh
#
# Build the driver's parsers, unchanged, for the host and run them under
# libFuzzer. Without FUZZ_SECONDS each does a fixed number of seeded runs.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"

here=$top/tools/testing/fuzz
out=$build/fuzz

# Each protocol's name, and its folder
declare -A folders
for file in "$top"/kernel/protocols/*/protocol.c; do
	folders[$(sed -n 's/^\t\.name = "\(.*\)",$/\1/p' "$file")]=$(basename "${file%/*}")
done
all="$(printf '%s\n' "${!folders[@]}" | sort | xargs) values"
read -ra fuzzers <<<"${ONLY:-$all}"
for fuzzer in "${fuzzers[@]}"; do
	[[ " $all " == *" $fuzzer "* ]] || die "no fuzzer is called $fuzzer; choose from: $all"
done
length=(-seed=1 -runs=100000)
[[ -z ${FUZZ_SECONDS-} ]] || length=(-max_total_time="$FUZZ_SECONDS")

need_packages clang-14 libclang-rt-14-dev
tools=$("$vm/fetch-source.sh")/tools
flags=(-g -O1 -std=gnu2x -Wall -Werror -funsigned-char -D_GNU_SOURCE -fno-sanitize-recover=all
	"-fsanitize=fuzzer,address,undefined" -I "$here/include" -isystem "$tools/include"
	-I "$out" -I "$top/kernel" -DSDISP_VENDORS="$(printf 'EACH(%s)' "${folders[@]}")")
sources=("$top"/kernel/protocols/{,*/}*.c "$top/kernel/frontends/parse.c"
	"$tools"/lib/{ctype,string}.c "$here"/{library,seal}.c)

mkdir -p "$out"
# The headers in include/ have none of the later kernels' features.
: >"$out/probed.h"
# The vendors' files have the same names, so the objects are numbered.
objects=()
for file in "${sources[@]}"; do
	objects+=("$out/${#objects[@]}.o")
	clang-14 "${flags[@]}" -c "$file" -o "${objects[-1]}"
done
passed=0 failed=0

for fuzzer in "${fuzzers[@]}"; do
	harness=("$here/values.c")
	[[ $fuzzer == values ]] ||
		harness=(-DPROTOCOL="sdisp_${folders[$fuzzer]}_protocol" "$here/replies.c")
	clang-14 "${flags[@]}" "${harness[@]}" "${objects[@]}" -o "$out/$fuzzer"

	say "Fuzzing $fuzzer"
	if "$out/$fuzzer" "${length[@]}" -max_len=300 -timeout=30 -use_value_profile=1 \
		-artifact_prefix="$out/$fuzzer-" 2>"$out/$fuzzer.log"; then
		echo "PASS $fuzzer: $(tail -n 1 "$out/$fuzzer.log")"
		((++passed))
	else
		tail -n 40 "$out/$fuzzer.log"
		echo "FAIL $fuzzer"
		((++failed))
	fi
done

echo "$passed passed, $failed failed"
((failed == 0))
