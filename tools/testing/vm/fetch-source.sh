#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print the path of Debian's kernel source, fetching it if need be. It supplies
# the kselftest harness, checkpatch and the debug kernel.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

fetch() {
	need_packages xz-utils
	unpack "$(dpkg --print-architecture)" linux-source-6.12 "$1"
	say "Unpacking the kernel source"
	tar -C "$1" --strip-components=1 -I 'xz -T0' -xf "$1"/usr/src/linux-source-*.tar.xz
	rm -r "${1:?}/usr/src" "${1:?}/usr/share"
}

cached linux-source fetch
