# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Paths and helpers for every host script. Messages go to standard error, which
# leaves standard output for a script's result.

set -euo pipefail
shopt -s inherit_errexit nullglob

vm=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
top=$(realpath "$vm/../../..")
selftests=$top/tools/testing/selftests/serial-display
build=$(realpath -m "${BUILD:-$top/build}")
# Unlike $HOME, a tilde also works in an empty environment.
cache=${XDG_CACHE_HOME:-~/.cache}/serial-display
cache=$(realpath -m "${SERIAL_DISPLAY_CACHE:-$cache}")

# depmod is in sbin, which an ordinary user's PATH lacks.
PATH=$PATH:/usr/sbin:/sbin
# These builds choose their own kernel and compiler, whatever make was told.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR

say() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

# lock PATH: wait for a turn at a directory that exists, and keep it until the script ends.
lock() {
	local fd

	exec {fd}<"$1"
	flock "$fd"
}

# unsupported REASON: for a host that cannot run the guests.
unsupported() {
	# The next run must see sources that are added meanwhile.
	rm -f "$cache"/apt/*/refreshed "$cache"/kernels/offered-*/.complete
	die "$1.
The demo and the tests take their kernels and tools from apt. Run them on Debian 12
or later, for amd64 or arm64, with its security updates among apt's sources; a
container will do. The driver itself needs no apt: see Documentation/install.rst."
}

# need_packages PACKAGE...: install those that the host lacks.
need_packages() {
	local package missing=() as_root=() installed

	# A renamed package provides its old name.
	installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' 2>/dev/null |
		sed -n 's/^installed //p' | tr ',\n' '  ' || true)
	for package; do
		[[ " $installed " == *" $package "* ]] || missing+=("$package")
	done
	((${#missing[@]})) || return 0

	command -v apt-get >/dev/null || die "this machine has no apt; it needs what Debian calls: ${missing[*]}"
	if ((EUID)); then
		command -v sudo >/dev/null ||
			die "sudo is missing; as root, run: apt-get install ${missing[*]}"
		as_root=(sudo)
	fi
	say "Installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}"
	(
		# apt-get update does not wait for another run of itself.
		lock /etc/apt
		# A broken third-party source must not stop us: the install is what counts.
		"${as_root[@]}" apt-get -qq update || true
		"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q -y \
			-o DPkg::Lock::Timeout=600 --no-install-recommends install "${missing[@]}"
	) >&2
}

# toolchain ARCH [GCC-VERSION]: for a Debian architecture, install the compiler and
# set kernel_arch and cross, the values of ARCH and CROSS_COMPILE.
toolchain() {
	case $1 in
	amd64) kernel_arch=x86_64 cross=x86_64-linux-gnu- ;;
	arm64) kernel_arch=arm64 cross=aarch64-linux-gnu- ;;
	armhf) kernel_arch=arm cross=arm-linux-gnueabihf- ;;
	*) die "no toolchain is known for $1" ;;
	esac
	if [[ $1 == "$(dpkg --print-architecture)" ]]; then
		need_packages gcc ${2:+"gcc-$2"} libc6-dev
	else
		local triplet=${cross%-}

		need_packages gcc{,${2:+-$2}}"-${triplet//_/-}" "libc6-dev-$1-cross"
	fi
}

# cached NAME COMMAND...: print the path of a cache directory, which
# "COMMAND... DIRECTORY" fills if no earlier run finished doing so.
cached() {
	local dir=$cache/$1

	shift
	if [[ ! -e $dir/.complete ]]; then
		mkdir -p "$(dirname "$dir")"
		(
			flock -n 9 || { say "Waiting for another run to fill $dir" && flock 9; }
			[[ ! -e $dir/.complete ]] || exit 0
			rm -rf "$dir"
			mkdir "$dir"
			"$@" "$dir" >&2
			touch "$dir/.complete"
		) 9>"$dir.lock"
	fi
	echo "$dir"
}

# digest: a short hash of standard input, for cache names.
digest() {
	sha256sum | cut -c 1-12
}

# logged LOG COMMAND...: run a long step with a sign of life every 15 seconds,
# and show the end of its output if it fails.
logged() {
	local log=$1 line lines=0 shown=$SECONDS start=$SECONDS

	shift
	"$@" 2>&1 | tee "$log" | while read -r line; do
		((++lines, SECONDS - shown >= 15)) || continue
		shown=$SECONDS
		echo "    $((SECONDS - start)) s, $lines lines: ${line:0:60}" >&2
	done && return
	tail -n 40 "$log" >&2
	die "$1 failed; see $log"
}

# suite_files [SUITE]: the source of that suite, or of each.
suite_files() {
	local file

	# shellcheck disable=SC2231 # the default is a pattern
	for file in "$selftests"/*/${1:-*}.{c,sh}; do
		[[ $file == "$selftests"/lib/* ]] || echo "$file"
	done
}

# suite_fragments SUITE...: their parts of the device tree.
suite_fragments() {
	local suite file

	for suite; do
		file=$(suite_files "$suite")
		[[ ! -e ${file%.*}.dtsi ]] || echo "${file%.*}.dtsi"
	done
}

# suite_words FIELD SUITE...: the words on that line of their first comments, each once.
suite_words() {
	local suite

	for suite in "${@:2}"; do
		header "$(suite_files "$suite")" "$1"
	done | xargs -r -n 1 | sort -u
}

# header FILE FIELD: the value of a comment line such as "# Field: value".
header() {
	sed -nE "s/^( \*|#|\/\/) $2: //p" "$1"
}
