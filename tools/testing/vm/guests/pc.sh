#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: pc.sh KERNEL DIRECTORY SUITE...
#
# A PC with Debian's own systemd, udev and logind, and the helper as "make
# install" leaves it. COM1 is the console. COM2 has the shipped SSDT, and COM3 and
# COM4 have copies of it for the other two families. The suites plug USB
# adapters in through QEMU's monitor, which is their /dev/ports/monitor.
#
# Kernels: 6.12-amd64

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

pack() {
	(cd "$1" && find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0)
}

install_helper() {
	local udev flags

	# Debian's amd64 libudev, whatever this machine is.
	udev=$("$vm/fetch-packages.sh" amd64 libudev-dev libudev1)
	flags=(CPPFLAGS="-I$udev/usr/include" PKG_CONFIG=true
		LDLIBS="$(find "$udev" -name libudev.so.1)")
	toolchain amd64
	make -s -C "$top/userspace" -j "$(nproc)" O="$build/$kernel/userspace" CC="${cross}gcc" \
		"${flags[@]}" DESTDIR="$root" PREFIX=/usr install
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

need_packages acpica-tools cpio libarchive-tools qemu-system-x86
tar=$("$vm/debian-root.sh" amd64 systemd-sysv udev dbus libpam-systemd kmod \
	bash-completion brightnessctl jq light lm-sensors procps ser2net socat)
debian=$(cached "roots/pc-$({ echo "$tar" && declare -f pack_debian; } | digest)" pack_debian "$tar")

"$vm/build-modules.sh" "$kernel" "$top" >"$run/modules"
mapfile -t modules <"$run/modules"
"$vm/install-modules.sh" "$kernel" "$root" virtio_pci virtio_console xhci_pci ftdi_sio serport \
	bochs "${modules[@]}"
"$vm/install-suites.sh" amd64 "$root" "$@"
install_helper
install -D -m 644 -t "$root/etc/systemd/system" "$vm"/pc/*.service
install "$vm/pc/start-suites" "$root/selftests"

# Debian's /lib is a link, which a directory in the second archive would replace.
mv "$root/lib/modules" "$root/usr/lib"
rmdir "$root/lib"
chmod -R u=rwX,go=rX "$root"

qemu=(qemu-system-x86_64 -M q35 -smp 2 -m 1024 -serial "file:$run/console.log"
	-device virtio-serial-pci -device qemu-xhci -device bochs-display)
add_log_port results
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

# Without norandmaps, QEMU translates each library anew for every process.
options=(console=ttyS0 loglevel=7 panic=-1 mitigations=off cryptomgr.notests printk.devkmsg=on
	norandmaps no_timer_check rdinit=/lib/systemd/systemd systemd.unit=selftests.service
	systemd.show_status=0)
qemu+=(-mon chardev=monitor -kernel "$("$vm/fetch-kernel.sh" "$kernel")/vmlinuz"
	-initrd "$root.cpio" -append "${options[*]}")

say "Booting $kernel with systemd"
run_qemu 1200
