#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [ONLY="PREFIX..."] [EXCEPT=PREFIX] test.sh KERNEL[:brief]...
#
# Run every guest in guests/ on those of these kernels that its "Kernels:" line
# names, with the suites whose "Guest:" line names it, and add up the results.
# A KERNEL is named as for fetch-kernel.sh, and counts only the first time.
# ":brief" leaves the virt guest only the suites that need every kernel, or this one.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

if [[ ${1-} == --run ]]; then
	kernel=$2 guest=$3 run=$build/$2/run-$4
	shift 4
	mkdir -p "$run"
	TIMEFORMAT='%0R s, CPU %0U+%0S s'
	if { time "$vm/guests/$guest.sh" "$kernel" "$run" "$@" 2>&3; } 3>&2 2>"$run/time"; then
		"$vm/judge.sh" "$run" "$@" >"$run/verdict" || true
	fi
	exit
fi

read -ra prefixes <<<"${ONLY-}"
declare -A guests_of needs_of guests_on planned
suites=() runs=() summary=() passed=0 failed=0

is_wanted() {
	local prefix

	[[ -z ${EXCEPT-} || $1 != "$EXCEPT"* ]] || return 1
	for prefix in "${prefixes[@]:-}"; do
		[[ $1 != "$prefix"* ]] || return 0
	done
	return 1
}

read_suites() {
	local file file_name suite

	while read -r file; do
		file_name=${file##*/}
		suite=${file_name%.*}
		is_wanted "$suite" || continue
		[[ ! -v needs_of[$suite] ]] || die "more than one suite is called $suite"
		suites+=("$suite")
		guests_of[$suite]=$(header "$file" Guest)
		needs_of[$suite]=$(header "$file" Needs)
	done < <(suite_files)
}

# plan KERNEL[:brief] GUEST: add to "runs". A guest keeps one processor busy, so
# more suites than it holds are dealt out to copies of it.
plan() {
	local kernel=${1%:brief} guest=$2 suite chosen=() shares=() holds copies i

	for suite in "${suites[@]}"; do
		[[ " ${guests_of[$suite]:-virt} " == *" $guest "* ]] || continue
		[[ $kernel == debug || ${needs_of[$suite]} != *debug-kernel* ]] || continue
		[[ $kernel == "$1" || $guest != virt || ${needs_of[$suite]} == *-kernel* ]] || continue
		chosen+=("$suite")
	done
	((${#chosen[@]})) || return 0

	holds=$(header "$vm/guests/$guest.sh" Holds)
	copies=$((holds ? (${#chosen[@]} + holds - 1) / holds : 1))
	for i in "${!chosen[@]}"; do
		shares[i % copies]+=" ${chosen[i]}"
	done
	rm -rf "$build/$kernel/run-$guest"{,-[0-9]*}
	runs+=("$kernel $guest $guest${shares[0]}")
	for ((i = 1; i < copies; i++)); do
		runs+=("$kernel $guest $guest-$((i + 1))${shares[i]}")
	done
}

# report KERNEL NAME
report() {
	local run=$build/$1/run-$2 good=0 bad=1

	if [[ -s $run/verdict &&
	      $(tail -n 1 "$run/verdict") =~ ^([0-9]+)\ passed,\ ([0-9]+)\ failed$ ]]; then
		good=${BASH_REMATCH[1]} bad=${BASH_REMATCH[2]}
		printf '\n%s on %s\n' "$2" "$1"
		head -n -1 "$run/verdict"
	else
		echo "FAIL $2 on $1 could not be built or started"
	fi
	passed=$((passed + good)) failed=$((failed + bad))
	summary+=("$2 on $1: $good ok, $bad not ok, $(<"$run/time")")
}

read_suites
for script in "$vm"/guests/*.sh; do
	guest=$(basename "$script" .sh)
	for kernel in $(header "$script" Kernels); do
		kernel=$(kernel_name "$kernel")
		[[ ${guests_on[$kernel]-} == *" $guest" ]] || guests_on[$kernel]+=" $guest"
	done
done
for name; do
	kernel=$(kernel_name "${name%:brief}")
	[[ -v guests_on[$kernel] ]] ||
		die "no guest runs on '$name'; choose from: $(printf '%s\n' "${!guests_on[@]}" | sort -V | xargs)"
	[[ ! -v planned[$kernel] ]] || continue
	planned[$kernel]=1
	for guest in ${guests_on[$kernel]}; do
		plan "$kernel${name#"${name%:brief}"}" "$guest"
	done
done
# An unsuitable host is turned away here, before a guest installs anything.
"$vm/fetch-source.sh" >/dev/null

if ((${#runs[@]})); then
	# One more than there are processors, so that none idles while the last guest runs.
	printf '%s\n' "${runs[@]}" | awk '$2 != "smp"' |
		xargs -r -L 1 -P "${GUESTS:-$(($(nproc) + 1))}" "$0" --run
	# Its processors race only if each has one of this machine's.
	printf '%s\n' "${runs[@]}" | awk '$2 == "smp"' | xargs -r -L 1 "$0" --run
else
	summary=("FAIL no suite${ONLY:+ whose name starts with $ONLY} runs on: $*") failed=1
fi
for run in "${runs[@]}"; do
	read -r kernel _ name _ <<<"$run"
	report "$kernel" "$name"
done
printf '%s\n' "" "${summary[@]}" "$passed passed, $failed failed"
((failed == 0))
