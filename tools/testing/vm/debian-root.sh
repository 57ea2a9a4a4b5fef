#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [SUITE=bookworm|trixie|unstable] debian-root.sh ARCH [PACKAGE...]
#
# Print the path of a tar file in the cache that holds a clean root of the host's
# release, or of SUITE: apt, these packages and what they depend on, from its mirrors.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

own_sources() {
	local name

	refresh_lists "$1"
	# Unstable goes by the name of the release that is to come.
	for name in "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" sid; do
		# shellcheck disable=SC2016 # apt expands these
		private_apt "$1" apt-get indextargets --format '$(ORIGIN) deb $(REPO_URI) $(CODENAME) main' \
			'Component: main' 'Identifier: Packages' | sort -u |
			sed -nE "s/^(Debian|Ubuntu) (deb \S+ $name(-security|-updates)? main)$/\2/p" |
			grep . && break
	done || true
}

# How the host's apt reaches its mirror, which may be a snapshot of some past day.
host_options() {
	apt-config dump | grep -iE '^Acquire::(.*::Proxy|Check-(Date|Valid-Until))' || true
}

bootstrap() {
	local arch=$1 packages=("${@:2:$#-2}") dir=${*: -1} sources suite

	need_packages mmdebstrap
	((EUID == 0)) || need_packages uidmap
	[[ $arch == "$(dpkg --print-architecture)" ]] ||
		need_packages arch-test binfmt-support qemu-user-static

	own_sources "$arch" >"$dir/sources.list"
	# Every release is on the mirrors that have the host's own. Unstable has no updates.
	[[ -z ${SUITE-} ]] ||
		sed -i -E "s/[^ -]+(-[a-z]+)? main$/$SUITE\1 main/; / unstable-/d" "$dir/sources.list"
	mapfile -t sources <"$dir/sources.list"
	((${#sources[@]})) || die "apt has no mirror of this machine's release among its sources"
	suite=$(awk '$3 !~ /-/ { print $3; exit }' "$dir/sources.list")

	say "Making a Debian root for $arch, once, with: ${packages[*]}"
	logged "$dir/mmdebstrap.log" mmdebstrap --verbose --variant=apt --architectures="$arch" \
		--aptopt="Acquire::Retries 3; $(host_options)" \
		--dpkgopt=force-unsafe-io "${packages[@]/#/--include=}" \
		"$suite" "$dir/root.tar" "${sources[@]}"
}

(($#)) || die "usage: $0 ARCH [PACKAGE...]"
dir=$(cached "roots/${SUITE:+$SUITE-}$1-$(digest <<<"$*")" bootstrap "$@")
echo "$dir/root.tar"
