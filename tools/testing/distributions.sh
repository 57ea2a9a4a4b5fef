#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [TARGETS="TARGET..."] distributions.sh SUITE...
#
# Follow the README in a bare root of each of these Debian releases: with only
# git and make, run "make demo" and "make test", or these targets, in a clone of
# the last commit.
# shellcheck disable=SC2317 # check calls the tests by name

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/vm/common.sh"
# shellcheck source=tools/testing/checks.sh
. "$top/tools/testing/checks.sh"

work=$build/distributions

# in_clone SUITE COMMAND...: not in a chroot, where the tests could make no namespace.
in_clone() {
	bwrap --bind "$work/$1" / --dev /dev --proc /proc --ro-bind /sys /sys \
		--ro-bind /etc/resolv.conf /etc/resolv.conf --ro-bind /etc/hosts /etc/hosts \
		--unshare-pid --die-with-parent --chdir /root/serial-display \
		env -i HOME=/root PATH=/usr/bin:/bin ${TIMEOUT:+"TIMEOUT=$TIMEOUT"} "${@:2}" </dev/null
}

unpack_root() {
	local root=$work/$1 tar

	tar=$(SUITE=$1 "$vm/debian-root.sh" "$(dpkg --print-architecture)" git make)
	rm -rf "$root"
	mkdir -p "$root"
	tar -C "$root" --exclude './dev/*' -xf "$tar"
	# No package is to start a service.
	install <(printf '#!/bin/sh\nexit 101\n') "$root/usr/sbin/policy-rc.d"
	git clone -q "file://$top" "$root/root/serial-display"
}

# Without its sources, apt offers no kernel. The runs that follow have them again,
# and the same cache.
an_unsupported_host_is_told_first() {
	local target

	cp "$work/$1/var/lib/dpkg/status" "$work/status"
	echo 'Dir::Etc::SourceList "/dev/null";' >"$work/$1/root/no-sources.conf"
	for target in demo test; do
		if in_clone "$1" APT_CONFIG=/root/no-sources.conf make "$target" 2>"$work/said"; then
			die "make $target should have failed"
		fi
		grep -F 'apt offers no Linux 6.1 or later' "$work/said"
		grep -F 'Run them on Debian 12' "$work/said"
	done
	cmp "$work/$1/var/lib/dpkg/status" "$work/status"
}

# passes SUITE TARGET
passes() {
	in_clone "$1" make "$2"
}

((EUID == 0)) || die "only root can install packages in the roots: use sudo"
need_packages bubblewrap git
[[ -z $(git -C "$top" status --porcelain) ]] || say "What is not committed is not tested"

for suite; do
	failed_before=$failed
	unpack_root "$suite"
	check an_unsupported_host_is_told_first "$suite"
	for target in ${TARGETS:-demo test}; do
		check passes "$suite" "$target"
		grep -E '^[a-z0-9-]+ on [^ ]+: [0-9]+ ok' "$work/passes-$suite-$target.log" || true
	done
	((failed > failed_before)) || rm -rf "${work:?}/$suite"
done
finish
