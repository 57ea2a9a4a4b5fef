#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Time serial-displayctl probe on this machine, against the emulator on a pty,
# and print the figures in the form that main.c reads.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"

need_packages gcc libc6-dev make libudev-dev pkgconf
make -s -C "$top/userspace" -j "$(nproc)" O="$build/userspace" >&2
make -s -C "$top/tools/testing/emulator" -j "$(nproc)" O="$build/emulator" >&2
PATH=$build/userspace:$build/emulator:$PATH
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# probe NAME TARGET_MS TEXT MODEL [COMMANDS]: it has to print TEXT.
probe() {
	local at=$tmp/$1 start

	display-emulator --model "$4" --run "${5-}" --pty="$at.tty" --control "$at.control" \
		--background >&2
	start=${EPOCHREALTIME//[^0-9]/}
	serial-displayctl probe "$at.tty" &>"$at.out" || true
	echo "$(((${EPOCHREALTIME//[^0-9]/} - start) / 1000)) $2 ms $1" >"$at.row"
	display-emulator --control "$at.control" --send quit >/dev/null
	grep -qF "$3" "$at.out" || die "probe did not say '$3' for $1: $(<"$at.out")"
}

# They only wait, so they run side by side.
say "Timing the probe"
probe silent 15000 "no answer" dvs-1600 "power off" &
probes=($!)
mapfile -t compatibles < <(sed -n 's/^ SERIAL_DISPLAY_MODEL=//p' "$top"/userspace/udev/*.hwdb)
for compatible in "${compatibles[@]}"; do
	# It tells no name.
	[[ $compatible != lg,70ul3e ]] || expected=lg,display
	probe "${compatible#*,}" 3000 "${expected:-$compatible}" "${compatible#*,}" &
	probes+=($!) expected=
done
for pid in "${probes[@]}"; do
	wait "$pid"
done

echo "serial-displayctl probe"
sort -n "$tmp"/*.row | grep -v silent | sed -n \
	"1s|ms \(.*\)|ms quickest of ${#compatibles[@]}, \1 / 3 s|p
	\$s|ms \(.*\)|ms slowest of ${#compatibles[@]}, \1 / 3 s|p"
sed 's|silent|a silent port / 15 s|' "$tmp/silent.row"
