#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: build-dtb.sh OUTPUT BOARD.dtb [FRAGMENT.dtsi...]
#
# Add fragments to a board's device tree. They go through cpp, and may use the
# macros of lib/wire.dtsi.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

out=$1 board=$2
shift 2
need_packages cpp device-tree-compiler

{
	dtc -q -I dtb -O dts "$board"
	printf '#include "%s"\n' "$selftests/lib/wire.dtsi" "$@" |
		cpp -iquote "$selftests" -nostdinc -undef -x assembler-with-cpp
} >"${out%.dtb}.dts"
dtc -q -o "$out" "${out%.dtb}.dts"
