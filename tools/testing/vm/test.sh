#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [ONLY="PREFIX..."] test.sh KERNEL...
#
# Run every guest in guests/ on those of these kernels that its "Kernels:" line
# names, with the suites whose "Guest:" line names it, and add up the results.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

read -ra prefixes <<<"${ONLY-}"
mapfile -t files < <(suite_files)
passed=0 failed=0 summary=()

is_wanted() {
	local prefix

	for prefix in "${prefixes[@]:-}"; do
		[[ $1 != "$prefix"* ]] || return 0
	done
	return 1
}

# list_suites GUEST KERNEL
list_suites() {
	local file suite guest

	for file in "${files[@]}"; do
		suite=$(basename "${file%.*}")
		is_wanted "$suite" || continue
		guest=$(header "$file" Guest)
		[[ " ${guest:-virt} " == *" $1 "* ]] || continue
		[[ $2 == debug || $(header "$file" Needs) != *debug-kernel* ]] || continue
		echo "$suite"
	done
}

# run_guest GUEST KERNEL SUITE...
run_guest() {
	local guest=$1 kernel=$2 run=$build/$2/run-$1 start=$SECONDS good=0 bad=1

	shift 2
	rm -rf "$run"
	mkdir -p "$run"
	if "$vm/guests/$guest.sh" "$kernel" "$run" "$@"; then
		"$vm/judge.sh" "$run" "$@" >"$run/verdict" || true
		head -n -1 "$run/verdict"
		[[ ! $(tail -n 1 "$run/verdict") =~ ^([0-9]+)\ passed,\ ([0-9]+)\ failed$ ]] ||
			good=${BASH_REMATCH[1]} bad=${BASH_REMATCH[2]}
	else
		echo "FAIL $guest on $kernel could not be built or started"
	fi
	passed=$((passed + good)) failed=$((failed + bad))
	summary+=("$guest on $kernel: $good ok, $bad not ok, $((SECONDS - start)) s")
}

twice=$(basename -a "${files[@]%.*}" | sort | uniq -d)
[[ -z $twice ]] || die "more than one suite is called: $twice"
known=$(for script in "$vm"/guests/*.sh; do header "$script" Kernels; done | xargs)
for kernel; do
	[[ " $known 6.12-amd64 " == *" $kernel "* ]] ||
		die "no guest runs on '$kernel'; choose from: $(xargs -n 1 <<<"$known" | sort -u | xargs)"
done

for kernel; do
	for script in "$vm"/guests/*.sh; do
		[[ " $(header "$script" Kernels) " == *" $kernel "* ]] || continue
		guest=$(basename "$script" .sh)
		mapfile -t suites < <(list_suites "$guest" "$kernel")
		((${#suites[@]} == 0)) || run_guest "$guest" "$kernel" "${suites[@]}"
	done
done

if ((${#summary[@]} == 0)); then
	summary=("FAIL no suite${ONLY:+ whose name starts with $ONLY} runs on: $*") failed=1
fi
printf '%s\n' "" "${summary[@]}" "$passed passed, $failed failed"
((failed == 0))
