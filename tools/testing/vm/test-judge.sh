#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Spoil the logs of a good run in one way at a time; judge.sh must notice each.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

run=$(mktemp -d)
trap 'rm -r "$run"' EXIT
cd "$run"
passed=0 failed=0

# expect NAME VERDICT COMMAND...: the closing line after COMMAND has changed the logs.
expect() {
	local name=$1 expected=$2 verdict status=0

	shift 2
	rm -f ./*
	printf '%s\n' "dmesg: [ 0.1] Booting" "a: 1..2" "b: 1..1" "a: ok 1 first" "b: ok 1 only" \
		"a: ok 2 second" "a: exit 0 after 1 s" "b: exit 0 after 1 s" \
		"guest: finished" >results.log
	printf '%s\r\n' "[ 1.0] Run /init" "[ 2.0] run-suites: finished" >console.log
	"$@"

	verdict=$("$vm/judge.sh" "$run" a b | tail -n 1) || status=$?
	if [[ $verdict == "$expected" && $status == "$([[ $expected == *' 0 failed' ]]; echo $?)" ]]; then
		((++passed))
	else
		echo "FAIL $name: expected '$expected', got '$verdict' and status $status"
		((++failed))
	fi
}

results() {
	sed -i "$1" results.log
}

kernel_says() {
	sed -i "1a [ 1.5] $1" console.log
}

expect "a good run" "3 passed, 0 failed" true
expect "a failure" "2 passed, 1 failed" results 's/ok 2/not ok 2/; s/a: exit 0/a: exit 1/'
expect "a skip" "2 passed, 1 failed" results 's/second/second # SKIP no port/'
expect "an expected failure" "2 passed, 1 failed" results 's/second/second # XFAIL/'
expect "a short suite" "2 passed, 1 failed" results '/second/d'
expect "no plan" "3 passed, 1 failed" results '/1\.\.2/d'
expect "a bad status" "3 passed, 1 failed" results 's/b: exit 0/b: exit 139/'
expect "an unfinished suite" "3 passed, 1 failed" results '/b: exit/d'
expect "an empty suite" "2 passed, 1 failed" results '/only/d; s/1\.\.1/1..0/'
expect "a suite that never ran" "2 passed, 1 failed" results '/^b:/d'
expect "an empty run" "0 passed, 3 failed" results 'd'
expect "a hang" "3 passed, 1 failed" touch hung
expect "a dead console" "3 passed, 1 failed" truncate -s 0 console.log
expect "a warning at boot" "3 passed, 1 failed" results 's/Booting/WARNING: CPU: 0/'
expect "a warning in the reboot" "3 passed, 0 failed" sed -i "\$a WARNING: reset" console.log

while read -r report; do
	expect "$report" "3 passed, 1 failed" kernel_says "$report"
done <<'END'
WARNING: CPU: 1 PID: 7 at kernel/workqueue.c:1 f+0x0/0x4
WARNING: possible circular locking dependency detected
BUG: KASAN: slab-use-after-free in f+0x0/0x4
BUG: sleeping function called from invalid context at kernel/locking/mutex.c:1
UBSAN: shift-out-of-bounds in f.c:1:1
Internal error: Oops: 5 [#1] PREEMPT SMP ARM
INFO: task kworker:7 blocked for more than 120 seconds.
INFO: trying to register non-static key.
kmemleak: 1 new suspected memory leaks (see /sys/kernel/debug/kmemleak)
END

echo "$passed passed, $failed failed"
((failed == 0))
