# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For suites in shell, on top of the kernel's ktap_helpers.sh. A suite runs in
# the directory that holds both files, and starts with ". ./ktap.sh".

# shellcheck source=/dev/null
. ./ktap_helpers.sh

# run_test FUNCTION: one test, named after the function whose status decides it.
run_test() {
	ktap_test_result "$1" "$1"
}

# wait_until COMMAND...: succeed as soon as it does, or fail after a minute.
wait_until() {
	deadline='' pause=1
	until "$@"; do
		IFS=. read -r uptime _ </proc/uptime
		[ "$uptime" -lt "${deadline:=$((uptime + 60))}" ] || return 1
		# Each look starts processes, which is what costs time in a guest.
		sleep 0.$pause
		pause=$((pause + (pause < 5)))
	done
}

# file_is FILE TEXT
file_is() {
	[ "$(cat "$1" 2>/dev/null)" = "$2" ]
}
