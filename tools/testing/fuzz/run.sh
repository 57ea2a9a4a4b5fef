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
read -ra fuzzers <<<"${ONLY:-digitalview scom nec values}"
length=(-seed=1 -runs=300000)
[[ -z ${FUZZ_SECONDS-} ]] || length=(-max_total_time="$FUZZ_SECONDS")

need_packages clang-14 libclang-rt-14-dev
tools=$("$vm/fetch-source.sh")/tools
flags=(-g -O1 -std=gnu2x -Wall -Werror -funsigned-char -D_GNU_SOURCE -fno-sanitize-recover=all
	"-fsanitize=fuzzer,address,undefined" -I "$here/include" -isystem "$tools/include"
	-I "$out" -I "$top/kernel")
sources=("$top"/kernel/{control.c,protocol.c,frontends/parse.c} "$top"/kernel/protocols/*.c
	"$tools"/lib/{ctype,string}.c "$here/library.c")

mkdir -p "$out/objects"
# The headers in include/ have none of the later kernels' features.
: >"$out/probed.h"
(cd "$out/objects" && rm -f ./*.o && clang-14 "${flags[@]}" -c "${sources[@]}")
passed=0 failed=0

for fuzzer in "${fuzzers[@]}"; do
	case $fuzzer in
	digitalview) harness=(-DPROTOCOL=sdisp_dv_protocol "$here/replies.c") ;;
	scom | nec) harness=(-DPROTOCOL="sdisp_${fuzzer}_protocol" "$here/replies.c") ;;
	values) harness=("$here/values.c") ;;
	*) die "no fuzzer is called $fuzzer; choose from: digitalview scom nec values" ;;
	esac
	clang-14 "${flags[@]}" "${harness[@]}" "$out"/objects/*.o -o "$out/$fuzzer"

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
