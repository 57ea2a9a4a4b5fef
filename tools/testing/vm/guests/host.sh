#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: host.sh KERNEL DIRECTORY SUITE...
#
# No guest at all: the suites that need only serial-displayctl and a pty run on
# this machine. They use no kernel, and run once, beside the PC guest.
#
# Kernels: newest-amd64

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../common.sh"

run=$2
shift 2

need_packages iproute2 jq libudev-dev mount pkgconf socat
"$vm/install-suites.sh" "$(dpkg --print-architecture)" "$run/root" "$@"
make -s -C "$top/userspace" -j "$(nproc)" O="$build/userspace" install \
	DESTDIR="$run/root" PREFIX=/usr

say "Running on this machine: $*"
export PATH=$run/root/usr/bin:$PATH
if printf '%s\n' "$@" |
	timeout "${TIMEOUT:-600}" xargs -n 1 -P 0 "$run/root/selftests/run-suites" --in-turn |
	tee "$run/results.log" | { grep --line-buffered -aE '^[^ ]+: (not )?ok ' || true; }; then
	echo "guest: finished" >>"$run/results.log"
	echo "run-suites: finished" >"$run/console.log"
else
	touch "$run/hung"
fi
