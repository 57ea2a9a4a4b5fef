#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Install a clone of the last commit in every way, and remove it again. DKMS
# runs only in a scratch Debian root, and its modules load only in QEMU.
# shellcheck disable=SC2317 # check calls the tests by name

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
# shellcheck source=tools/testing/checks.sh
. "$top/tools/testing/checks.sh"

here=$top/tools/testing/packages
work=$build/packages
root=$work/root
clone=$root/root/serial-display
modules=(serial-display serial-display-serdev serial-display-serio)

in_root() {
	"$here/in-root.sh" "$root" "$@"
}

# output COMMAND...: it must succeed. What it printed is left for "said".
output() {
	"$@" 2>&1 | tee "$work/output"
}

said() {
	grep -F -- "$1" "$work/output"
}

# refused TEXT COMMAND...: it must fail, and say this.
refused() {
	if output "${@:2}"; then
		die "this should have failed: ${*:2}"
	fi
	said "$1"
}

# release_of FLAVOUR
release_of() {
	in_root dpkg-query -W -f "\${Depends}" "linux-image-$1" | sed -E 's/^linux-image-([^ ]+).*/\1/'
}

# has_modules RELEASE [MODULE...]: DKMS has installed these and no others.
has_modules() {
	[[ $(sed -nE 's|^updates/dkms/([^.]*)\.ko.*|\1|p' "$root/lib/modules/$1/modules.dep" |
		LC_ALL=C sort | xargs) == "${*:2}" ]]
}

# Every path, with a file's size, but for the records that dpkg and DKMS keep.
inventory() {
	in_root find / -xdev -regextype posix-extended \
		-regex '/(root|var/(log|cache|lib/dpkg|lib/dkms/mok\.(key|pub)))' -prune -o \
		-type f -printf '%p %s\n' -o -print | sort
}

nothing_is_left() {
	diff "$work/inventory" <(inventory)
	[[ -z $(in_root dkms status) ]]
	[[ -z $(find "$root/var/lib/dpkg" -name '*serial-display*') ]]
}

# hide RELEASE, reveal RELEASE: a kernel that is not installed for the moment.
hide() {
	mv "$root/lib/modules/$1" "$work/hidden"
}

reveal() {
	mv "$work/hidden/$1" "$root/lib/modules"
}

# The kernel package's own script, with its hooks, as at an upgrade.
configure_kernel() {
	output in_root dpkg-reconfigure "linux-image-$1"
}

# set_option RELEASE OPTION VALUE: in the headers' configuration.
set_option() {
	in_root sed -i -e "1i $2=$3" -e "/^$2=/d" "/lib/modules/$1/build/"{.config,include/config/auto.conf}
}

a_staged_install_has_every_part() {
	local file

	make -C "$clone" install DESTDIR="../staged root" PREFIX=/opt/bridge
	cd "$root/root/staged root/opt/bridge"
	bin/serial-displayctl --help
	for file in lib/udev/{serial-display-event,hwdb.d/60-serial-display.hwdb} \
		lib/udev/rules.d/99-z-serial-display-backlight.rules share/man/man8/serial-displayctl.8 \
		share/bash-completion/completions/serial-displayctl \
		"../../usr/src/serial-display-$version"/{dkms.conf,Kbuild,kernel/main.c}; do
		test -s "$file"
	done
	grep -F '"/opt/bridge/bin/serial-displayctl identify"' lib/udev/rules.d/90-serial-display.rules
	grep -F =/opt/bridge/bin/serial-displayctl lib/systemd/system/serial-display-attach@.service
}

a_staged_uninstall_leaves_nothing() {
	make -C "$clone" uninstall DESTDIR="../staged root" PREFIX=/opt/bridge
	rmdir "$root/root/staged root"
}

a_checkout_in_usr_src_is_left_alone() {
	local checkout=$work/stage/usr/src/serial-display-$version

	mkdir -p "$checkout"
	cp "$clone"/{Makefile,dkms.conf} "$checkout"
	refused "is in the way" make -C "$clone" install DESTDIR="$work/stage"
	make -C "$clone" uninstall DESTDIR="$work/stage"
	test -e "$checkout/dkms.conf"
}

the_packages_build() {
	BUILD=$clone/build make -C "$clone" deb
	test -s "$clone/build/deb/serial-display-dkms_${version}_all.deb"
	test -s "$clone/build/deb/serial-display-tools_${version}_amd64.deb"
	[[ -z $(git -C "$clone" status --porcelain) ]]
}

lintian_accepts_them() {
	lintian --allow-root --fail-on error,warning "$clone"/build/deb/*.changes
}

they_install_and_dkms_builds_for_6.1() {
	hide "$new"
	output in_root sh -c 'cd /root/serial-display/build/deb &&
		dpkg --install serial-display-dkms_*.deb serial-display-tools_*.deb' || true
	reveal "$new"
	[[ $(in_root dpkg-query -W -f "\${db:Status-Status} " 'serial-display-*') == \
		"installed installed " ]]
	has_modules "$old" "${modules[@]}"
	said "skipping kernel $cloud, which lacks CONFIG_BACKLIGHT_CLASS_DEVICE"
	in_root systemd-hwdb query serial-display:digitalview:41714: | grep -F digitalview,dvs-1600
}

dkms_builds_when_6.12_arrives() {
	has_modules "$new"
	configure_kernel "$new"
	has_modules "$new" "${modules[@]}"
}

# Debian's cloud kernel, given one of the two options so that it lacks just the other.
a_kernel_is_installed_though_it_lacks() {
	set_option "$cloud" CONFIG_SERIAL_DEV_BUS y
	set_option "$cloud" CONFIG_BACKLIGHT_CLASS_DEVICE y
	set_option "$cloud" "$1" n
	configure_kernel "$cloud"
	[[ $(said skipping | sort -u) == "serial-display: skipping kernel $cloud, which lacks $1" ]]
	has_modules "$cloud"
}

a_kernel_before_6.1_is_skipped() {
	mkdir "$root/lib/modules/5.10.0"
	ln -s "/lib/modules/$old/build" "$root/lib/modules/5.10.0"
	output in_root /etc/kernel/postinst.d/dkms 5.10.0
	rm -r "$root/lib/modules/5.10.0"
	said "skipping kernel 5.10.0, which is older than 6.1"
}

make_leaves_the_packages_alone() {
	refused "remove it with apt" in_root /root/serial-display/tools/packaging/dkms.sh uninstall
	has_modules "$old" "${modules[@]}"
}

# boot RELEASE: the guest's tests count one by one.
boot() {
	local run=$work/run-$1 good=0 bad=1

	mkdir "$run"
	if "$here/boot.sh" "$root" "$1" "$run"; then
		"$vm/judge.sh" "$run" packaged >"$run/verdict" || true
		head -n -1 "$run/verdict"
		read -r good _ bad _ < <(tail -n 1 "$run/verdict")
	else
		echo "FAIL $1 could not be started"
	fi
	passed=$((passed + good)) failed=$((failed + bad))
}

a_purge_leaves_nothing() {
	in_root sh -c "cp -a /root/cloud-headers/. /lib/modules/$cloud/build/"
	in_root dpkg --purge serial-display-dkms serial-display-tools
	nothing_is_left
}

make_install_asks_for_missing_headers() {
	local release

	# A release that the root cannot have, whatever this machine runs
	release=$(setarch --uname-2.6 uname -r)
	mkdir "$root/lib/modules/$release"
	refused "headers of the running kernel, $release, are missing" \
		in_root setarch --uname-2.6 /root/serial-display/tools/packaging/dkms.sh install
	rmdir "$root/lib/modules/$release"
	nothing_is_left
}

# The root has no libudev-dev, and the helper is built already, so "tools" is left out.
make_install_builds_for_a_kernel_without_serio() {
	hide "$new"
	set_option "$old" CONFIG_SERIO ""
	inventory >"$work/inventory"
	output in_root make -C /root/serial-display -o tools install PKG_CONFIG=true
	said "skipping kernel $cloud"
	has_modules "$old" serial-display serial-display-serdev
	in_root systemd-hwdb update
	in_root systemd-hwdb query serial-display:digitalview:41714: | grep -F digitalview,dvs-1600
	in_root rm /etc/udev/hwdb.bin
	in_root serial-displayctl --help
}

make_uninstall_leaves_no_file() {
	in_root make -C /root/serial-display uninstall PKG_CONFIG=true
	# The shared directories stay, and rmdir takes only empty ones.
	in_root rmdir /usr/local/lib/{udev/{rules.d,},systemd/{system,}} \
		/usr/local/share/{doc,man/man8,bash-completion/{completions,}}
	nothing_is_left
}

[[ $(dpkg --print-architecture) == amd64 ]] || die "this test needs an amd64 machine"
need_packages git lintian make mount util-linux
unshare --map-root-user true || die "this test needs user namespaces"
tar=$(INITRD=No "$vm/debian-root.sh" amd64 systemd-sysv udev dkms \
	linux-{image,headers}-{amd64,6.12-amd64,cloud-amd64})

say "Unpacking a clean Debian root"
rm -rf "$work"
mkdir -p "$root" "$work/hidden"
tar -C "$root" --no-same-owner --exclude './dev/*' -xf "$tar"
old=$(release_of amd64) new=$(release_of 6.12-amd64) cloud=$(release_of cloud-amd64)
in_root cp -a "/lib/modules/$cloud/build/." /root/cloud-headers
inventory >"$work/inventory"

[[ -z $(git -C "$top" status --porcelain) ]] || say "What is not committed is not tested"
git clone -q "file://$top" "$clone"
version=$(sed -nE '1s/.*\((.*)\).*/\1/p' "$clone/debian/changelog")

check a_staged_install_has_every_part
check a_staged_uninstall_leaves_nothing
check a_checkout_in_usr_src_is_left_alone
check the_packages_build
check lintian_accepts_them
check they_install_and_dkms_builds_for_6.1
check dkms_builds_when_6.12_arrives
check a_kernel_is_installed_though_it_lacks CONFIG_SERIAL_DEV_BUS
check a_kernel_is_installed_though_it_lacks CONFIG_BACKLIGHT_CLASS_DEVICE
check a_kernel_before_6.1_is_skipped
check make_leaves_the_packages_alone
boot "$old"
boot "$new"
check a_purge_leaves_nothing
check make_install_asks_for_missing_headers
check make_install_builds_for_a_kernel_without_serio
check make_uninstall_leaves_no_file

((failed)) || rm -rf "$root" "$work/hidden"
finish
