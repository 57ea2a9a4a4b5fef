#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: fetch-kernel.sh {VERSION|newest|oldest}[-amd64] | debug
#
# Print the path of a kernel in the cache; nothing is installed. It is one that
# apt offers, for arm64 unless its name says otherwise. The directory holds:
#   vmlinuz   the image
#   build/    what to pass as KDIR
#   modules/  the kernel's own modules (a link into lib/modules/)
#   arch      the Debian architecture

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

# parts ARCH PACKAGE...: those of their dependencies that belong to one kernel.
parts() {
	private_apt "$1" apt-cache depends --important "${@:2}" |
		awk '$1 ~ /Depends:/ && $2 ~ /^linux-[a-z-]+-[0-9]/ { print $2 }' | sort -u
}

fetch() {
	local version=$1 arch=$2 dir=$3 package release headers packages kbuild

	package=$(offered_kernels "$arch" | awk -v version="$version" '$1 "" == version { print $2 }')
	[[ -n $package ]] || die "apt offers no Linux $version for $arch; it has:" \
		"$(offered_kernels "$arch" | cut -d ' ' -f 1 | xargs)"
	package=$(dependency "$arch" "$package" '^linux-image-[0-9]')
	release=${package#linux-image-} headers=linux-headers-$release
	[[ $release == "$version"[.+-]* ]] ||
		die "apt has moved on from Linux $version; delete $cache to follow it"

	need_packages kmod
	mapfile -t packages < <(parts "$arch" "$package" "$headers" | grep -v '^linux-kbuild-')
	unpack "$arch" "$package" "$headers" "${packages[@]}" "$dir"
	# These are the programs that run during a build, so they are the host's.
	for kbuild in $(parts "$arch" "$headers" | grep '^linux-kbuild-'); do
		unpack "$(dpkg --print-architecture)" "$kbuild" "$dir"
	done

	cd "$dir"
	[[ -e lib ]] || ln -s usr/lib lib
	sed -i "s|/usr/src/|$dir&|g" "usr/src/$headers/Makefile"
	depmod -b . "$release"
	ln -s "$(find . -type f -name 'vmlinuz*' -print -quit)" vmlinuz
	ln -s "usr/src/$headers" build
	ln -s "lib/modules/$release" modules
	echo "$arch" >arch
}

name=$(kernel_name "${1-}")
case $name in
debug) exec "$vm/build-debug-kernel.sh" ;;
[0-9]*-amd64) cached "kernels/$name" fetch "${name%-amd64}" amd64 ;;
[0-9]*) cached "kernels/$name" fetch "$name" arm64 ;;
*) die "unknown kernel '$name': choose a version, newest, oldest or debug" ;;
esac
