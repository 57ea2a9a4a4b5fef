#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print the path of the newest kernel source that apt offers, fetching it if need
# be. It supplies the kselftest harness, checkpatch and the debug kernel.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

fetch() {
	local arch package

	arch=$(dpkg --print-architecture)
	refresh_lists "$arch"
	package=$(private_apt "$arch" apt-cache pkgnames linux-source- | sort -V | tail -n 1)
	# Older ones lack kselftest's helpers for the shell.
	dpkg --compare-versions "${package#linux-source-}" ge 6.9 ||
		unsupported "apt offers no source of Linux 6.9 or later"
	unpack "$arch" "$package" "$1"
	say "Unpacking the kernel source"
	need_packages bzip2 xz-utils
	XZ_OPT=-T0 tar -C "$1" --strip-components=1 -xf "$1"/usr/src/linux-source-*.tar.*
	rm -r "${1:?}/usr/src" "${1:?}/usr/share"
}

cached linux-source fetch
