#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [SUITE=trixie|unstable] debian-root.sh ARCH [PACKAGE...]
#
# Print the path of a tar file in the cache that holds a clean root of Debian 12,
# or of SUITE: apt, these packages and what they depend on, from the host's mirrors.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

debian_sources() {
	refresh_lists "$1"
	# shellcheck disable=SC2016 # apt expands these
	private_apt "$1" apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' \
		'Origin: Debian' 'Component: main' 'Identifier: Packages' |
		awk '$3 ~ /^(bookworm|(old)*stable)(-security|-updates)?$/ && !seen[$0]++'
}

# How the host's apt reaches its mirror, which may be a snapshot of some past day.
host_options() {
	apt-config dump | grep -iE '^Acquire::(.*::Proxy|Check-(Date|Valid-Until))' || true
}

bootstrap() {
	local arch=$1 packages=("${@:2:$#-2}") dir=${*: -1} sources

	need_packages mmdebstrap
	((EUID == 0)) || need_packages uidmap
	[[ $arch == "$(dpkg --print-architecture)" ]] ||
		need_packages arch-test binfmt-support qemu-user-static

	debian_sources "$arch" >"$dir/sources.list"
	# Every release is on the mirror that has the host's own.
	[[ -z ${SUITE-} ]] ||
		sed -i -E "/-(security|updates) main$/d; s/[^ ]+ main$/$SUITE main/" "$dir/sources.list"
	mapfile -t sources <"$dir/sources.list"
	((${#sources[@]})) || die "apt has no Debian 12 mirror among its sources"

	say "Making a Debian root for $arch, once, with: ${packages[*]}"
	logged "$dir/mmdebstrap.log" mmdebstrap --verbose --variant=apt --architectures="$arch" \
		--aptopt="Acquire::Retries 3; $(host_options)" \
		--dpkgopt=force-unsafe-io "${packages[@]/#/--include=}" \
		"${SUITE:-bookworm}" "$dir/root.tar" "${sources[@]}"
}

(($#)) || die "usage: $0 ARCH [PACKAGE...]"
dir=$(cached "roots/${SUITE:+$SUITE-}$1-$(digest <<<"$*")" bootstrap "$@")
echo "$dir/root.tar"
