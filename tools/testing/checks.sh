# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# For tests that run on the host, as shell functions. Source common.sh first, and
# set "work" to the directory for their logs.

passed=0 failed=0

# check TEST [ARGUMENT...]: it stops at its first failing command.
check() {
	local log start=$SECONDS

	log=$work/$(IFS=- && echo "${*//\//-}").log
	say "$*"
	# In the background, since a function called by "if" would ignore errors.
	(set -x && "$@") &>"$log" &
	if wait $!; then
		echo "PASS $* in $((SECONDS - start)) s"
		((++passed))
	else
		tail -n 40 "$log" | sed 's/^/    /'
		echo "FAIL $*; see $log"
		((++failed))
	fi
}

finish() {
	echo "$passed passed, $failed failed"
	((failed == 0))
}
