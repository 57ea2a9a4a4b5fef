#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: install-helper.sh KERNEL ROOT
#
# Build serial-displayctl for amd64, and put it in a guest's root as "make
# install" would.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

out=$build/$1/userspace
# Debian's amd64 libudev, whatever this machine is.
udev=$("$vm/fetch-packages.sh" amd64 libudev-dev libudev1)

toolchain amd64
mkdir -p "$out"
lock "$out"
make -s -C "$top/userspace" -j "$(nproc)" O="$out" CC="${cross}gcc" PKG_CONFIG=true \
	CPPFLAGS="-I$udev/usr/include" LDLIBS="$(find "$udev" -name libudev.so.1)" \
	DESTDIR="$2" PREFIX=/usr install
