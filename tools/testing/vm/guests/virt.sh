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
if [[ $kernel == debug ]]; then
	# The sanitizers need a quicker processor for the same work, and make idling dear.
	own_clock 0
	jobs=4
else
	# Waiting is free, and each change of process costs QEMU its TLB.
	own_clock 1
	jobs=1
fi
[[ ${CLOCK-} != host ]] || jobs=8
add_logs "$virtio_serial"
add_uarts 5
say "Booting $kernel"
boot_initramfs /selftests/run-suites "${JOBS:-$jobs}"
run_qemu 5400
