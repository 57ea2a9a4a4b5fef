# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Debian packages of any architecture, from the host's sources, without
# installing them or touching the host's apt state. Source common.sh first.

# private_apt ARCH TOOL ARGUMENT...: run apt-get or apt-cache on our own lists.
private_apt() {
	local arch=$1 tool=$2 state=$cache/apt/$1

	shift 2
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	touch "$state/status"
	flock "$state/lock" "$tool" \
		-o APT::Architecture="$arch" -o APT::Architectures="$arch" \
		-o Dir::State="$state" -o Dir::State::Lists="$state/lists" \
		-o Dir::State::status="$state/status" -o Dir::Cache="$state/cache" \
		-o APT::Sandbox::User="$(id -un)" -o Acquire::Languages=none \
		-o Acquire::Retries=3 "$@"
}

# refresh_lists ARCH: Debian drops old kernels, so stale lists name lost files.
refresh_lists() {
	local stamp=$cache/apt/$1/refreshed

	[[ -z $(find "$stamp" -mmin -60 2>/dev/null) ]] || return 0
	say "Reading Debian's package lists for $1"
	# A third-party source may lack this architecture; the download will tell.
	if private_apt "$1" apt-get -qq update >&2; then
		touch "$stamp"
	fi
}

# dependency ARCH PACKAGE PATTERN: the first dependency that matches.
dependency() {
	refresh_lists "$1"
	private_apt "$1" apt-cache depends --important "$2" |
		awk -v pattern="$3" '$1 ~ /Depends:/ && $2 ~ pattern && !found++ { print $2 }
				     END { exit !found }' ||
		die "apt knows no $2 for $1; are Debian 12's security updates among its sources?"
}

# unpack ARCH PACKAGE... DIRECTORY: these packages alone, not their dependencies.
unpack() {
	local arch=$1 packages=("${@:2:$#-2}") dir=${*: -1} deb

	refresh_lists "$arch"
	say "Downloading for $arch: ${packages[*]}"
	mkdir -p "$dir/.debs"
	(cd "$dir/.debs" && private_apt "$arch" apt-get download "${packages[@]}" >&2)
	for deb in "$dir"/.debs/*.deb; do
		dpkg-deb -x "$deb" "$dir"
		dpkg-deb -W "$deb" >>"$dir/.versions"
	done
	rm -r "$dir/.debs"
}
