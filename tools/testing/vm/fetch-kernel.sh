#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: fetch-kernel.sh 6.12|6.1|6.12-amd64|6.1-amd64|debug
#
# Print the path of a kernel in the cache; nothing is installed. The first two
# are Debian's for arm64. The directory holds:
#   vmlinuz   the image
#   build/    what to pass as KDIR
#   modules/  the kernel's own modules (a link into lib/modules/)
#   arch      the Debian architecture

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

fetch() {
	local flavour=$1 arch=$2 dir=$3 image headers common kbuild release

	need_packages kmod
	image=$(dependency "$arch" "linux-image-$flavour" '^linux-image-')
	release=${image#linux-image-}
	headers=linux-headers-$release
	common=$(dependency "$arch" "$headers" '-common$')
	kbuild=$(dependency "$arch" "$headers" '^linux-kbuild-')
	unpack "$arch" "$image" "$headers" "$common" "$dir"
	# These are the programs that run during a build, so they are the host's.
	unpack "$(dpkg --print-architecture)" "$kbuild" "$dir"

	cd "$dir"
	[[ -e lib ]] || ln -s usr/lib lib
	sed -i "s|/usr/src/|$dir&|g" "usr/src/$headers/Makefile"
	depmod -b . "$release"
	ln -s "boot/vmlinuz-$release" vmlinuz
	ln -s "usr/src/$headers" build
	ln -s "lib/modules/$release" modules
	echo "$arch" >arch
}

case ${1-} in
6.12) cached kernels/6.12 fetch 6.12-arm64 arm64 ;;
6.1) cached kernels/6.1 fetch arm64 arm64 ;;
6.12-amd64) cached kernels/6.12-amd64 fetch 6.12-amd64 amd64 ;;
6.1-amd64) cached kernels/6.1-amd64 fetch amd64 amd64 ;;
debug) exec "$vm/build-debug-kernel.sh" ;;
*) die "unknown kernel '${1-}': choose 6.12, 6.1, 6.12-amd64, 6.1-amd64 or debug" ;;
esac
