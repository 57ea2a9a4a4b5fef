#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print the path of a qemu-system-aarch64 that has raspi4b and imx8mp-evk. That
# takes QEMU 10, which Debian 12 has only in its backports; it is not installed.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

fetch() {
	local arch

	arch=$(dpkg --print-architecture)
	refresh_lists "$arch"
	# shellcheck disable=SC2016 # apt expands these
	private_apt "$arch" apt-get indextargets --format 'deb $(REPO_URI) $(CODENAME)-backports main' \
		'Origin: Debian' 'Codename: bookworm' 'Component: main' | sort -u >"$1/sources.list"
	[[ -s $1/sources.list ]] || die "this needs QEMU 10, or Debian 12's backports"
	echo "Dir::Etc { SourceList \"$1/sources.list\"; SourceParts \"-\"; };" >"$1/apt.conf"
	APT_CONFIG=$1/apt.conf cache=$1 unpack "$arch" qemu-system-arm "$1"
}

# Its libraries are those of the host's QEMU.
need_packages qemu-system-arm
if [[ $(qemu-system-aarch64 -M help) == *imx8mp-evk* ]]; then
	command -v qemu-system-aarch64
else
	dir=$(cached qemu-backport fetch)
	echo "$dir/usr/bin/qemu-system-aarch64"
fi
