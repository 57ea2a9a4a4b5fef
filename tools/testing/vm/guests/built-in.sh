#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: built-in.sh KERNEL DIRECTORY SUITE...
#
# The virt board on a kernel that has the driver built in, and no modules.
#
# Kernels: debug

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

kernel=$1 run=$2
shift 2

"$vm/build-in-tree.sh" "$run/tree"
mv "$run/tree/build/arch/arm/boot/zImage" "$run/tree/build.log" "$run"
rm -r "$run/tree"
"$vm/install-suites.sh" armhf "$run/root" "$@"
"$vm/build-initramfs.sh" armhf "$run/root"

virt_machine "$kernel" "$selftests/kernel/built-in.dtsi"
# The last -kernel counts.
qemu+=(-kernel "$run/zImage")
own_clock 0
add_logs "$virtio_serial"
add_uarts 1
say "Booting $kernel with the driver built in"
boot_initramfs /selftests/run-suites
run_qemu 600
