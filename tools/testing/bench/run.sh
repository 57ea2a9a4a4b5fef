#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Run the benchmark on Debian's arm64 6.12, or the parts that ONLY names. A missed
# target is shown, and is no failure: that is only a measure that could not be taken.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
# shellcheck source=tools/testing/vm/qemu.sh
. "$vm/qemu.sh"

all="panel vendors uarts binding chains probe size"
read -ra parts <<<"${ONLY:-$all}"
for part in "${parts[@]}"; do
	[[ " $all " == *" $part "* ]] || die "no part is called $part; choose from: $all"
done

here=$top/tools/testing/bench
run=$build/6.12/bench
rm -rf "$run"
mkdir -p "$run/root/selftests"
toolchain arm64

# chain PORT FAMILY MODEL FIRST LAST
chain() {
	local address

	echo "CHAIN($1, \"$2\","
	for address in $(seq "$4" "$5"); do
		printf 'UNIT("%s", %x, "%s-%d")\n' "$3" "$address" "$1" "$address"
	done
	echo ");"
}

{
	chain bus hatteland,scom hatteland,hm-20t07 0 15
	chain ten samsung,mdc samsung,dm55e 1 10
	chain hundred samsung,mdc samsung,dm55e 1 100
	# The first of each table is the family.
	for table in "$top"/kernel/protocols/*/models.c; do
		sed -n 's/^\t{ "\([^",]*,\([^"]*\)\)",.*/DISPLAY(model-\2, "\1", UNPOLLED);/p' "$table" |
			sed 1d
	done
} >"$run/displays.dtsi"

say "Building the benchmark"
"${cross}gcc" -O2 -Wall -Werror -D_GNU_SOURCE -pthread -static -s -I "$selftests" "$here"/*.c \
	"$selftests"/lib/{check,display,emulator,emulator-log,port,sysfs,trace,wait}.c \
	-o "$run/root/selftests/bench"
"$vm/install-modules.sh" 6.12 "$run/root" "$("$vm/build-modules.sh" 6.12 "$here/bench-baselines")"

for part in "${parts[@]}"; do
	[[ ! -e $here/$part.sh ]] || "$here/$part.sh"
done >"$run/root/selftests/host-figures"
"$vm/build-test-root.sh" 6.12 "$run/root"

virt_machine 6.12 "$here/bench.dtsi" "$run/displays.dtsi"
# A processor of a known speed, however busy this machine is
[[ ${CLOCK-} != guest ]] || own_clock 0
add_logs virtio-serial-pci
add_uarts 2
say "Measuring, for about three minutes; keep this machine idle"
boot_initramfs /selftests/bench /dev/ports/results "${parts[@]}"
run_qemu 900

grep -v '^finished$' "$run/results.log" || true
grep -qx finished "$run/results.log" || die "the benchmark stopped early; see $run/console.log"
