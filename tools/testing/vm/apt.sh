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
	say "Reading the package lists for $1"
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
		die "apt knows no $2 for $1"
}

# list_kernels ARCH DIRECTORY: through the metapackages, which follow the updates.
list_kernels() {
	local package image

	refresh_lists "$1"
	for package in $(private_apt "$1" apt-cache pkgnames linux-image- |
		grep -E "^linux-image-([0-9]+\.[0-9]+-)?($1|generic)$"); do
		image=$(dependency "$1" "$package" '^linux-image-[0-9]')
		[[ $image =~ [0-9]+\.[0-9]+ ]]
		dpkg --compare-versions "${BASH_REMATCH[0]}" lt 6.1 || echo "${BASH_REMATCH[0]} $package"
	done | sort -uV -k 1,1 >"$2/list"
	[[ -s $2/list ]] || unsupported "apt offers no Linux 6.1 or later for $1"
}

# offered_kernels ARCH: a line "VERSION METAPACKAGE" for each, the oldest first.
offered_kernels() {
	local dir

	command -v apt-get >/dev/null || unsupported "this machine has no apt"
	[[ $(dpkg --print-architecture) == a@(md|rm)64 ]] ||
		unsupported "this machine is $(dpkg --print-architecture)"
	dir=$(cached "kernels/offered-$1" list_kernels "$1")
	cat "$dir/list"
}

# kernel_name KERNEL: "newest" and "oldest", with or without "-amd64", become
# versions such as 6.12 and 6.12-amd64. Other names stay.
kernel_name() {
	local arch=arm64 line=1 version

	[[ $1 != *-amd64 ]] || arch=amd64
	case ${1%-amd64} in
	newest) line=$ ;;
	oldest) ;;
	*) echo "$1" && return ;;
	esac
	version=$(offered_kernels $arch | sed -n "${line}s/ .*//p")
	echo "$version${1#*est}"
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
