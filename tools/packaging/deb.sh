#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Build the Debian packages in build/deb. dpkg-buildpackage writes into the
# source and beside it, so it gets a copy.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../testing/vm/common.sh"

out=$build/deb

need_packages build-essential debhelper dh-dkms libudev-dev pkgconf
rm -rf "$out"
mkdir -p "$out/source"
cd "$top"
cp -r --parents Makefile Kbuild dkms.conf debian kernel userspace tools/packaging \
	tools/testing/vm "$out/source"

say "Building the packages"
cd "$out/source"
logged "$out/build.log" dpkg-buildpackage --build=binary --no-sign
printf '%s\n' "$out"/*.deb
