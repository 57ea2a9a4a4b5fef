#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: pc.sh KERNEL DIRECTORY SUITE...
#
# A PC with Debian's own systemd, udev and logind, and the helper as "make
# install" leaves it. COM1 is the console. COM2 has the shipped SSDT, and COM3 and
# COM4 have copies of it for the other two families. The suites plug USB
# adapters in through QEMU's monitor, which is their /dev/ports/monitor.
#
# Kernels: newest-amd64
# Holds: 8

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

kernel=$1 run=$2
shift 2
root=$run/root

# An emulated CPU is slow to unpack what no test reads. Without light's own udev
# rule, it is ours that is tested.
pack_debian() {
	bsdtar -cf "$2/debian.cpio" --format newc \
		--exclude './usr/share/doc' --exclude './usr/share/locale' \
		--exclude './usr/share/man' --exclude './usr/share/perl*' \
		--exclude './usr/lib/*/perl*' --exclude './usr/lib/*/libperl*' \
		--exclude './usr/lib/*/gconv' --exclude './usr/lib/udev/hwdb.*' \
		--exclude './usr/lib/udev/rules.d/90-backlight.rules' "@$1"
}

# Those of every suite, so that one root serves whichever are chosen.
list_packages() {
	local file

	echo systemd-sysv udev dbus libpam-systemd kmod mount
	echo bash-completion brightnessctl jq light lm-sensors procps ser2net socat
	suite_files | while read -r file; do
		[[ " $(header "$file" Guest) " != *" pc "* ]] || header "$file" Packages
	done
}

pack() {
	(cd "$1" && find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0)
}

# add_com_port NUMBER IRQ [COMPATIBLE BAUD LABEL]
add_com_port() {
	local source=$top/dts/ssdt-com2.asl

	if (($# > 2)); then
		sed "s/COM2/COM$1/g; s/digitalview,controller/$3/; s/2400/$4/; s/\"panel\"/\"$5\"/" \
			"$source" >"$run/com$1.asl"
		source=$run/com$1.asl
	fi
	mkdir -p "$run/tables/kernel/firmware/acpi"
	logged "$run/iasl.log" iasl -we -p "$run/tables/kernel/firmware/acpi/com$1" "$source"
	add_cable "com$1"
	qemu+=(-device "isa-serial,index=$(($1 - 1)),irq=$2,chardev=com$1")
}

# As "attach --permanent" leaves it, for pc_network. This guest's target is selftests.service.
attach_at_boot() {
	mkdir -p "$root/etc/serial-display" "$root/etc/systemd/system/selftests.service.wants"
	printf '%s\n' "port = tcp://127.0.0.1:1515" "model = samsung,mdc" "units = 1,7" \
		>"$root/etc/serial-display/foyer.conf"
	ln -s /usr/lib/systemd/system/serial-display@.service \
		"$root/etc/systemd/system/selftests.service.wants/serial-display@foyer.service"
}

need_packages acpica-tools cpio libarchive-tools
mapfile -t packages < <(list_packages | xargs -n 1 | awk '!seen[$0]++')
tar=$("$vm/debian-root.sh" amd64 "${packages[@]}")
debian=$(cached "roots/pc-$({ echo "$tar" && declare -f pack_debian; } | digest)" pack_debian "$tar")

"$vm/build-modules.sh" "$kernel" "$top" >"$run/modules"
mapfile -t modules <"$run/modules"
"$vm/install-modules.sh" "$kernel" "$root" virtio_pci virtio_console xhci_pci ftdi_sio serport \
	bochs "${modules[@]}"
"$vm/install-suites.sh" amd64 "$root" "$@"
"$vm/install-helper.sh" "$kernel" "$root"
install -D -m 644 -t "$root/etc/systemd/system" "$vm"/pc/*.service
install "$vm/pc/start-suites" "$root/selftests"
[[ " $* " != *" pc_network "* ]] || attach_at_boot
chmod -R u=rwX,go=rX "$root"

pc_machine
qemu+=(-device qemu-xhci -device bochs-display -mon chardev=monitor)
add_log_port journal
add_com_port 2 3
add_com_port 3 5 hatteland,scom 9600 bridge
add_com_port 4 7 nec,projector 38400 projector
add_cable spare
qemu+=(-device "pci-serial,chardev=spare")
add_cable usb
add_cable monitor

# The tables come first, as the manual has users install them.
{ pack "$run/tables" && cat "$debian/debian.cpio" && pack "$root"; } >"$root.cpio"

boot_systemd "$("$vm/fetch-kernel.sh" "$kernel")/vmlinuz"
say "Booting $kernel with systemd"
run_qemu 1200
