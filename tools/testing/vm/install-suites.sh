#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: install-suites.sh ARCH ROOT [SUITE...]
#
# Build suites and the emulator, and put them in a guest's root, where
# /selftests/run-suites runs them.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

arch=$1 root=$2
shift 2
source=$("$vm/fetch-source.sh")
out=$build/selftests/$arch
dest=$root/selftests
programs=()

toolchain "$arch"
need_packages make
mkdir -p "$out" "$dest" "$root/usr/bin"
lock "$out"

for suite; do
	file=$(suite_files "$suite")
	if [[ $file == *.c ]]; then
		programs+=("$out/$suite")
	else
		install "$file" "$dest/$suite"
	fi
	for path in $(header "$file" Files); do
		cp "$top/$path" "$dest"
	done
	echo "$suite $(header "$file" Needs)"
done >"$dest/suites"

say "Building the emulator and $# suites for $arch"
make -s -C "$selftests" -j "$(nproc)" KERNEL_SOURCE="$source" OUTPUT="$out" \
	DEB_ARCH="$arch" CROSS_COMPILE="$cross" "$out/display-emulator" "${programs[@]}" >&2

cp "$out/display-emulator" "$root/usr/bin"
cp "${programs[@]}" "$vm/initramfs/run-suites" "$selftests"/lib/*.sh \
	"$source/tools/testing/selftests/kselftest/ktap_helpers.sh" "$dest"
