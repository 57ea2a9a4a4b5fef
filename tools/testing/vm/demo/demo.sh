#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Boot Debian's arm64 kernel with an emulated panel on its UART, and run the tour.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

run=$build/6.12/demo
rm -rf "$run"
mkdir -p "$run/root"

# One question from sudo, rather than one at each step.
need_packages cpio cpp device-tree-compiler kmod libelf1 make qemu-system-arm xz-utils

"$vm/build-modules.sh" 6.12 "$top" >"$run/modules"
mapfile -t modules <"$run/modules"
"$vm/install-modules.sh" 6.12 "$run/root" virtio_pci virtio_console "${modules[@]}"

say "Building the emulator"
toolchain arm64
make -s -C "$top/tools/testing/emulator" O="$build/selftests/arm64" CC="${cross}gcc" \
	LDFLAGS="-static -s"
install -D -t "$run/root/usr/bin" "$build/selftests/arm64/display-emulator" "$vm/demo/panel"
install "$vm/demo/before-displays" "$vm/demo/tour" "$run/root"
"$vm/build-initramfs.sh" arm64 "$run/root"

virt_machine 6.12 "$vm/demo/panel.dtsi"
qemu+=(-device virtio-serial-pci -device "virtconsole,chardev=console")
add_log_port results
add_uarts 1

say "Booting Debian's $(basename "$(readlink "$("$vm/fetch-kernel.sh" 6.12)/modules")") in QEMU"
if [[ -t 0 && -t 1 ]]; then
	# Ctrl-C belongs to the guest's shell; Ctrl-A X ends QEMU.
	qemu+=(-chardev "stdio,id=console,signal=off,mux=on")
	boot_initramfs --quiet /tour --shell
else
	qemu=(timeout --foreground 600 "${qemu[@]}" -chardev "stdio,id=console")
	boot_initramfs --quiet /tour
	exec </dev/null
fi
"${qemu[@]}" -nodefaults -display none -no-reboot
grep -qx 'tour: finished' "$run/results.log" || die "the demo did not run to its end"
