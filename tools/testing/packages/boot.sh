#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: boot.sh ROOT RELEASE DIRECTORY
#
# Boot one of a Debian root's own kernels on a PC whose COM2 has the shipped
# SSDT, and run the suite "packaged". The logs go to DIRECTORY, for judge.sh.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

root=$1 release=$2 run=$3
extra=$run/extra

# The root is booted as an initramfs, so it goes without what only a build needs.
list_files() {
	local module

	find . -mindepth 1 -regextype posix-extended \( -regex './(boot|root|var/cache|usr/(src|include))' \
		-o -regex './usr/(share/(doc|locale|man)|lib/(gcc|modules/[^/]*/kernel|.*/gconv))' \) \
		-prune -o -print
	for module in virtio_pci virtio_console serport serial-display-{serdev,serio}; do
		modprobe -C /dev/null -d "$root" -S "$release" --show-depends "$module"
	done | sed -n "s|^insmod $root/*lib/|./usr/lib/|p" | while read -r file; do
		while [[ $file != . ]]; do
			echo "$file"
			file=${file%/*}
		done
	done
}

archive() {
	LC_ALL=C sort -u | cpio --quiet -o -H newc -R 0:0
}

need_packages acpica-tools cpio kmod
"$vm/install-suites.sh" amd64 "$extra" packaged
install -D -m 644 -t "$extra/etc/systemd/system" "$vm/pc/selftests.service"
install "$(dirname "$0")/start-suites" "$extra/selftests"
(cd "$root" && list_files | archive && cd "$extra" && find . -mindepth 1 | archive) >"$run/root.cpio"
logged "$run/iasl.log" iasl -we -p "$run/com2" "$top/dts/ssdt-com2.asl"

pc_machine
qemu+=(-acpitable "file=$run/com2.aml")
add_cable com2
add_cable com3
qemu+=(-device "isa-serial,index=1,chardev=com2" -device "isa-serial,index=2,irq=5,chardev=com3")
boot_systemd "$root/boot/vmlinuz-$release"

say "Booting $release with the packages installed"
run_qemu 600
rm "$run/root.cpio"
