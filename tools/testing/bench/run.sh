#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Run the benchmark on Debian's arm64 6.12. A missed target is shown, and is no
# failure: that is only a measure that could not be taken.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

here=$top/tools/testing/bench
run=$build/6.12/bench
rm -rf "$run"
mkdir -p "$run/root/selftests"
toolchain arm64

# The core and one port, as a board loads them.
"$vm/build-modules.sh" 6.12 "$top" CONFIG_SERIAL_DISPLAY_DRM=n >"$run/modules"
mapfile -t modules < <(grep -E '/serial-display(-serdev)?\.ko$' "$run/modules")
# The kernel does not keep these two sections, nor those that only start a module.
sizes=$("${cross}objdump" -hw "${modules[@]}" |
	awk '/ALLOC/ && $2 !~ /^(__versions|\.modinfo|\.init\..*)$/ { print $3 }')
module_bytes=0
for size in $sizes; do
	module_bytes=$((module_bytes + 16#$size))
done

say "Building the benchmark"
"${cross}gcc" -O2 -Wall -Werror -D_GNU_SOURCE -pthread -static -s -I "$selftests" "$here"/*.c \
	"$selftests"/lib/{check,display,emulator,emulator-log,port,sysfs,trace,wait}.c \
	-o "$run/root/selftests/bench"
"$vm/build-test-root.sh" 6.12 "$run/root"

virt_machine 6.12 "$here/bench.dtsi"
add_logs virtio-serial-pci
add_uarts 3
say "Measuring, for about three minutes; keep this machine idle"
boot_initramfs /selftests/bench /dev/ports/results "$module_bytes"
run_qemu 600

grep -v '^finished$' "$run/results.log" || true
grep -qx finished "$run/results.log" || die "the benchmark stopped early; see $run/console.log"
