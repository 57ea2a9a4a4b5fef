#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: judge.sh DIRECTORY SUITE...
#
# Judge a guest by its console.log and results.log, leave each suite's KTAP in
# SUITE.tap, and end with "N passed, N failed". Whatever is not plainly a pass
# is a failure: a skip, a suite that stops early, a hang, a kernel report.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

run=$1
shift
passed=0 failed=0
reports='WARNING:|BUG:|kernel BUG|Oops|Internal error:|Kernel panic|Unable to handle kernel'
reports+='|UBSAN:|KASAN:|ODEBUG:|INFO: (task|rcu|trying)|rcu: INFO|Call [Tt]race:|\[ cut here \]'
reports+='|suspected memory leaks|Kernel memory leak detector disabled|Out of memory'

fail() {
	echo "FAIL $*"
	((++failed))
}

judge_suite() {
	local suite=$1 tap=$run/$1.tap good bad plan status

	awk -v prefix="$suite: " 'index($0, prefix) == 1 { print substr($0, length(prefix) + 1) }' \
		"$run/results.log" >"$tap"
	bad=$(grep -aciE '^not ok |^ok .*# *(SKIP|XFAIL|XPASS|TODO)' "$tap" || true)
	good=$(($(grep -acE '^(not )?ok ' "$tap" || true) - bad))
	plan=$(sed -nE 's/^1\.\.([0-9]+).*/\1/p' "$tap")
	status=$(sed -nE 's/^exit ([0-9]+) after .*/\1/p' "$tap")
	passed=$((passed + good)) failed=$((failed + bad))

	if [[ -z $status && -s $tap ]]; then
		fail "$suite: did not finish"
	elif ((good + bad == 0)); then
		fail "$suite: ran no test"
	elif [[ $plan != $((good + bad)) ]]; then
		fail "$suite: planned ${plan:-no} tests and ran $((good + bad))"
	elif ((bad)); then
		echo "FAIL $suite: $bad of $plan tests failed or were skipped"
	elif ((status)); then
		fail "$suite: exit status $status"
	else
		echo "PASS $suite: $good in $(sed -n 's/^exit 0 after //p' "$tap")"
		return
	fi
	grep -avE '^ok [^#]*$|^# +(RUN|OK) ' "$tap" | tail -n 60 | sed 's/^/    /' || true
}

touch "$run/console.log" "$run/results.log"
(($#)) || fail "the guest ran no test"
for suite; do
	judge_suite "$suite"
done

if [[ -e $run/hung ]]; then
	fail "the guest hung"
	tail -n 20 "$run/console.log"
elif ! grep -aqx 'guest: finished' "$run/results.log" ||
	! grep -aq 'run-suites: finished' "$run/console.log"; then
	fail "the guest, or its console, stopped early"
	tail -n 20 "$run/console.log"
fi

# vexpress's own reset driver trips lockdep, so the log counts up to the reboot.
{
	sed -n 's/^dmesg: //p' "$run/results.log"
	sed '/run-suites: finished/q' "$run/console.log"
} | tr -d '\r' | awk '!seen[$0]++' >"$run/kernel.log"
if grep -aqE "$reports" "$run/kernel.log"; then
	fail "the kernel reported a problem"
	grep -aE -m 1 -B 2 -A 60 "$reports" "$run/kernel.log"
	grep -a '^kmemleak: ' "$run/results.log" || true
fi

((failed == 0)) || echo "The logs are in $run"
echo "$passed passed, $failed failed"
((failed == 0))
