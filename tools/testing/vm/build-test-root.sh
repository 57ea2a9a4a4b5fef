#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: build-test-root.sh KERNEL ROOT SUITE...
#
# Make ROOT.cpio: busybox, the driver, the suites, and the modules and packages
# that they name.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

kernel=$1 root=$2
shift 2
arch=$(<"$("$vm/fetch-kernel.sh" "$kernel")/arch")
mapfile -t packages < <(suite_words Packages "$@")

{
	"$vm/build-modules.sh" "$kernel" "$top"
	for name in virtio_pci virtio_console null-modem $(suite_words Modules "$@"); do
		if [[ -e $selftests/modules/$name/Kbuild ]]; then
			"$vm/build-modules.sh" "$kernel" "$selftests/modules/$name"
		else
			echo "$name"
		fi
	done
} >"$root.modules"
mapfile -t modules <"$root.modules"

"$vm/install-modules.sh" "$kernel" "$root" "${modules[@]}"
if ((${#packages[@]})); then
	files=$("$vm/fetch-packages.sh" "$arch" "${packages[@]}")
	tar -C "$files" -c --exclude={doc,gconv,locale,man} . | tar -C "$root" -x --keep-directory-symlink
fi
"$vm/install-suites.sh" "$arch" "$root" "$@"
"$vm/build-initramfs.sh" "$arch" "$root"
