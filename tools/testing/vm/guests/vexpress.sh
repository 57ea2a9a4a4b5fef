#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: vexpress.sh KERNEL DIRECTORY SUITE...
#
# A board with a real DRM host, pl111, joined to a display by the shipped overlay.
#
# Kernels: debug

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

kernel=$1 run=$2
shift 2
image=$("$vm/fetch-kernel.sh" "$kernel")

"$vm/build-test-root.sh" "$kernel" "$run/root" "$@"

need_packages device-tree-compiler qemu-system-arm
dtc -q -o "$run/example.dtbo" "$top/dts/drm-pipeline.dtso"
fdtoverlay -i "$image/vexpress-v2p-ca9.dtb" -o "$run/board.dtb" "$run/example.dtbo"
mapfile -t fragments < <(suite_fragments "$@")
"$vm/build-dtb.sh" "$run/guest.dtb" "$run/board.dtb" "$vm/vexpress.dtsi" "${fragments[@]}"

qemu=(qemu-system-arm -M vexpress-a9 -smp 2 -m 1024 -kernel "$image/vmlinuz" -dtb "$run/guest.dtb"
	-audiodev "none,id=silence" -global pl041.audiodev=silence)
own_clock 0
add_logs virtio-serial-device
add_cable uart1
qemu+=(-serial null -serial chardev:uart1)

say "Booting $kernel on vexpress-a9"
boot_initramfs /selftests/run-suites "${JOBS:-4}"
run_qemu 1200
