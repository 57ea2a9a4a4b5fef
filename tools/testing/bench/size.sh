#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print the driver's code and data, in the form that main.c reads.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"

toolchain arm64

# bytes OBJECT...: the kernel drops the sections that only load and start a module.
bytes() {
	local size sum=0

	for size in $("${cross}objdump" -hw "$@" |
		awk '/ALLOC/ && $2 !~ /^(__versions|\.modinfo|\.init\..*)$/ { print $3 }'); do
		((sum += 16#$size)) || true
	done
	echo "$sum"
}

# row BYTES TARGET WHAT
row() {
	echo "$(($1 * 100 / 1024))e-2 $2 KiB $3"
}

built=$(dirname "$("$vm/build-modules.sh" 6.12 "$top" | grep '/serial-display\.ko$')")
declare -A symbols
while read -r symbol vendor; do
	symbols[$vendor]=$symbol
done < <(sed -n 's/^vendors-.(\(.*\))\s*+=/\1/p' "$top/kernel/Makefile")

echo "Code and data"
most=0
for vendor in $(printf '%s\n' "${!symbols[@]}" | sort); do
	objects=("$built/protocols/$vendor"/*.o)
	[[ $vendor != hatteland ]] || objects+=("$built/protocols/digitalview/commands.o")
	size=$(bytes "${objects[@]}")
	row "$size" 16 "$vendor / 16 KiB"
	((size <= most)) || most=$size largest=$vendor
done

# The core and one port, as a board loads them
unset "symbols[$largest]"
mapfile -t others < <(printf '%s=n\n' "${symbols[@]}" | sort)
modules=$("$vm/build-modules.sh" 6.12 "$top" CONFIG_SERIAL_DISPLAY_DRM=n "${others[@]}")
mapfile -t modules < <(grep -E '/serial-display(-serdev)?\.ko$' <<<"$modules")
row "$(bytes "${modules[@]}")" 64 "no DRM, and only $largest / 64 KiB"
