#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [DESTDIR=DIRECTORY] dkms.sh install|uninstall
#
# The driver's half of "make install": its source goes to /usr/src, the only
# place where DKMS looks. Without DESTDIR, DKMS also builds and installs it.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../testing/vm/common.sh"

version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$top/dkms.conf")
sources=${DESTDIR-}/usr/src
target=$sources/serial-display-$version
skipped=77

check_system() {
	((EUID == 0)) || die "only root can do this: use sudo, or set DESTDIR"
	[[ $(dpkg-query -W -f '${db:Status-Status}' serial-display-dkms 2>/dev/null) != installed ]] ||
		die "the package serial-display-dkms owns these files; remove it with apt first"
}

# A checkout may lie in /usr/src too. Our copies have no Makefile at their top.
is_our_copy() {
	[[ -e $1/dkms.conf && ! -e $1/Makefile && ! -L $1 ]]
}

remove_every_version() {
	local dir

	for dir in "$sources"/serial-display-[0-9]*; do
		is_our_copy "$dir" || continue
		if [[ -z ${DESTDIR-} && -e /var/lib/dkms/serial-display/${dir##*/serial-display-} ]]; then
			dkms remove "serial-display/${dir##*/serial-display-}" --all
		fi
		rm -r "$dir"
	done
}

copy_source() {
	local file

	cd "$top"
	find dkms.conf Kbuild kernel -type f ! -name '*.mod.c' ! -name probed.h \
		! -name compatibles.h \
		\( -name '*.[ch]' -o -name 'K*' -o -name Makefile -o -name dkms.conf \) |
		while read -r file; do
			install -D -m 644 "$file" "$target/$file"
		done
}

need_dkms_and_headers() {
	local running

	running=$(uname -r)
	command -v dkms >/dev/null || need_packages dkms
	# In a chroot, the running kernel is none of this system's.
	[[ -d /lib/modules/$running && ! -e /lib/modules/$running/build ]] || return 0
	apt-cache show "linux-headers-$running" &>/dev/null ||
		die "the headers of the running kernel, $running, are missing; install them first"
	need_packages "linux-headers-$running"
}

build_for_every_kernel() {
	local headers status built=0

	dkms add "serial-display/$version"
	for headers in /lib/modules/*/build/include; do
		status=0
		dkms install "serial-display/$version" -k "$(basename "${headers%/build/*}")" || status=$?
		((status == 0 || status == skipped)) || exit "$status"
		((status)) || built=1
	done
	((built)) || say "No module was built: no suitable kernel has its headers installed"
}

[[ -n ${DESTDIR-} ]] || check_system
case ${1-} in
install)
	[[ ! -e $target ]] || is_our_copy "$target" ||
		die "$target is in the way, and make install did not put it there"
	[[ -n ${DESTDIR-} ]] || need_dkms_and_headers
	remove_every_version
	copy_source
	[[ -n ${DESTDIR-} ]] || build_for_every_kernel
	;;
uninstall)
	remove_every_version
	if [[ -n ${DESTDIR-} && -d $sources ]]; then
		(cd "$DESTDIR" && rmdir -p --ignore-fail-on-non-empty usr/src)
	fi
	;;
*) die "usage: $0 install|uninstall" ;;
esac
