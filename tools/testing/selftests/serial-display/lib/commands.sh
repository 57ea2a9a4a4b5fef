# shellcheck shell=sh
# For the suites of serial-displayctl. A test is a function that stops at its
# first failing command. It has the directory $tmp, and what it starts is ended.

# shellcheck source=/dev/null
. ./ktap.sh

fail() {
	echo "$*"
	exit 1
}

# is ACTUAL EXPECTED
is() {
	[ "$1" = "$2" ] || fail "expected '$2', got '$1'"
}

# await COMMAND...
await() {
	wait_until "$@" || fail "never became true: $*"
}

# run STATUS COMMAND...: it must exit so. Its output is left in $tmp/out and $tmp/err.
run() {
	expected=$1 status=0
	shift
	"$@" >"$tmp/out" 2>"$tmp/err" || status=$?
	[ "$status" = "$expected" ] ||
		fail "exit status $status, not $expected: $*: $(cat "$tmp/out" "$tmp/err")"
}

# says out|err TEXT...: the last command that was run printed each of these.
says() {
	stream=$tmp/$1
	shift
	for text; do
		grep -qF -- "$text" "$stream" || fail "no '$text' in: $(cat "$stream")"
	done
}

# background COMMAND...: run it until the test ends. Its ID is left in $pid.
background() {
	"$@" &
	pid=$!
	started="$pid $started"
}

# finish PID: wait for a background command, and leave its exit status in $status.
finish() {
	status=0
	wait "$1" || status=$?
	started=$(echo " $started" | sed "s/ $1 / /")
}

# A display does not wait for the host's processor. Only root gets this.
urgently="chrt -f 1"
$urgently true 2>/dev/null || urgently=

# emulate MODEL [COMMANDS [DEVICE]]: without a device, on a pty called $tmp/tty.
emulate() {
	$urgently display-emulator --model "$1" --run "${2-}" --control "$tmp/control" --log "$tmp/log" \
		--background "${3:---pty=$tmp/tty}"
}

emu() {
	display-emulator --control "$tmp/control" --send "$*"
}

# emu_is COMMAND ANSWER
emu_is() {
	[ "$(emu "$1")" = "$2" ]
}

stop_emulator() {
	emu quit >/dev/null
	await test ! -e "$tmp/control"
}

# A suite may replace these, to prepare and to undo more.
setup() {
	:
}

teardown() {
	:
}

clean_up() {
	set +e
	teardown
	for pid in $started; do
		kill "$pid" 2>/dev/null
		wait "$pid" 2>/dev/null
	done
	[ ! -e "$tmp/control" ] || stop_emulator
}

# start_test NUMBER "FUNCTION [ARGUMENT...]"
start_test() {
	tmp=$suite_tmp/$1 started=
	(
		set -e
		mkdir "$tmp"
		trap clean_up EXIT
		setup
		eval "$2"
	) >"$suite_tmp/$1.output" 2>&1 &
	eval "test_$1=$!"
}

report_test() {
	if eval "wait \$test_$1"; then
		ktap_test_pass "$2"
	else
		sed 's/^/# /' "$suite_tmp/$1.output"
		tail -n 12 "$suite_tmp/$1/log" 2>/dev/null | sed 's/^/# wire: /'
		ktap_test_fail "$2"
	fi
}

# run_tests JOBS TEST...: run them, so many at a time, and exit.
run_tests() {
	jobs=$1 begun=0 reported=0
	shift
	suite_tmp=$(mktemp -d)
	chmod 755 "$suite_tmp"
	trap 'rm -rf "$suite_tmp"' EXIT
	ktap_print_header
	ktap_set_plan $#

	while [ $reported -lt $# ]; do
		if [ $begun -lt $# ] && [ $((begun - reported)) -lt "$jobs" ]; then
			begun=$((begun + 1))
			eval "start_test $begun \"\${$begun}\""
		else
			reported=$((reported + 1))
			eval "report_test $reported \"\${$reported}\""
		fi
	done
	ktap_finished
}
