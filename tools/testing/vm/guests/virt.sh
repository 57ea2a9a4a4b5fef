#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: virt.sh KERNEL DIRECTORY SUITE...
#
# The guest of most suites: QEMU's virt board and busybox, with five UARTs and
# as many software null-modem ports as the suites describe.
#
# Kernels: newest oldest debug
# Holds: 24

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

kernel=$1 run=$2
shift 2

"$vm/build-test-root.sh" "$kernel" "$run/root" "$@"

mapfile -t fragments < <(suite_fragments "$@")
virt_machine "$kernel" "$selftests/lib/uarts.dtsi" "${fragments[@]}"
# The sanitizers need a quicker processor for the same work.
own_clock "$([[ $kernel == debug ]] && echo 0 || echo 1)"
add_logs "$virtio_serial"
add_uarts 5
say "Booting $kernel"
boot_initramfs /selftests/run-suites "${JOBS:-12}"
run_qemu 2400
