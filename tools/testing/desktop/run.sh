#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Boot Debian unstable's GNOME on a PC and run the suite "gnome", which presses
# its keys. A picture of the indicator is left in build/desktop/indicator.png.
# shellcheck disable=SC2317 # check calls the tests by name

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"
# shellcheck source=tools/testing/checks.sh
. "$top/tools/testing/checks.sh"

here=$top/tools/testing/desktop
kernel=newest-amd64
run=$build/desktop
work=$run
# The initramfs, and in it what is laid over Debian's files.
root=$run/root
ours=$root/ours

# It is too large for an initramfs, and an emulated CPU is slow to decompress.
make_disk() {
	sqfstar -quiet -no-progress -no-xattrs -noI -noD -noF "$2/debian.squashfs" <"$1"
}

# foot FRAME: the part of the screen that has only the indicator.
foot() {
	pamcut -top -200 "$1"
}

is_plain() {
	[[ $(foot "$1" | ppmhist -noheader | wc -l) == 1 ]]
}

the_indicator_came_and_went() {
	local frames=(frame-*.ppm) frame

	is_plain "${frames[-1]}"
	for frame in "${frames[@]}"; do
		is_plain "$frame" || break
	done
	[[ $frame != "${frames[-1]}" ]]
	foot "$frame" | pnmcrop -margin 24 | pnmtopng >indicator.png
}

need_packages netpbm qemu-system-x86 squashfs-tools
tar=$(SUITE=unstable "$vm/debian-root.sh" amd64 systemd-sysv udev kmod dbus-user-session \
	libpam-systemd login gnome-shell gnome-session libgl1-mesa-dri fonts-dejavu-core)
disk=$(cached "roots/desktop-$(digest <<<"$tar")" make_disk "$tar")/debian.squashfs

rm -rf "$run"
mkdir -p "$ours"
"$vm/build-modules.sh" "$kernel" "$top" >"$run/modules"
mapfile -t modules <"$run/modules"
"$vm/install-modules.sh" "$kernel" "$ours" virtio-gpu evdev serport "${modules[@]}"
"$vm/install-suites.sh" amd64 "$ours" gnome
"$vm/install-helper.sh" "$kernel" "$ours"
install -D -m 644 -t "$ours/etc/systemd/system" "$vm/pc/selftests.service"
install "$here/start-suites" "$ours/selftests"
chmod -R u=rwX,go=rX "$ours"

"$vm/install-modules.sh" "$kernel" "$root" virtio_pci virtio_console virtio_blk squashfs overlay
install "$here/start-debian" "$root"
"$vm/build-initramfs.sh" amd64 "$root"

# While it is busy, its clock counts instructions. By a busy host's clock, GNOME
# would be ended for taking too long to start.
qemu=(qemu-system-x86_64 -M q35 -cpu Nehalem -icount shift=0 -m 3072 -serial "file:$run/console.log"
	-device virtio-serial-pci -device "virtio-vga,xres=800,yres=600"
	-drive "if=virtio,format=raw,readonly=on,file=$disk")
add_log_port results
add_log_port journal
add_cable monitor
qemu+=(-mon chardev=monitor)
boot_systemd "$("$vm/fetch-kernel.sh" "$kernel")/vmlinuz" /start-debian

say "Booting GNOME, which takes minutes"
# The suite's screendumps go to QEMU's directory.
cd "$run"
run_qemu 3600

"$vm/judge.sh" "$run" gnome >verdict || true
head -n -1 verdict
read -r passed _ failed _ < <(tail -n 1 verdict)
check the_indicator_came_and_went
finish
