#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Boot apt's newest arm64 kernel with an emulated panel on its UART, and run the tour.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

kernel=$(kernel_name newest)
run=$build/$kernel/demo
rm -rf "$run"
mkdir -p "$run/root"

# One question from sudo, rather than one at each step.
need_packages cpio cpp device-tree-compiler kmod libdw1 libelf1 make qemu-system-arm zstd

"$vm/build-modules.sh" "$kernel" "$top" >"$run/modules"
mapfile -t modules <"$run/modules"
"$vm/install-modules.sh" "$kernel" "$run/root" virtio_pci virtio_console "${modules[@]}"

say "Building the emulator"
toolchain arm64
make -s -C "$top/tools/testing/emulator" O="$build/selftests/arm64" CC="${cross}gcc" \
	LDFLAGS="-static -s"
install -D -t "$run/root/usr/bin" "$build/selftests/arm64/display-emulator" "$vm/demo/panel"
install "$vm/demo/before-displays" "$vm/demo/tour" "$run/root"
"$vm/build-initramfs.sh" arm64 "$run/root"

virt_machine "$kernel" "$vm/demo/panel.dtsi"
qemu+=(-device virtio-serial-pci -device "virtconsole,chardev=console")
add_log_port results
add_uarts 1

say "Booting Linux $(basename "$(readlink "$("$vm/fetch-kernel.sh" "$kernel")/modules")") in QEMU"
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
