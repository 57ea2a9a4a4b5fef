#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Apply each board's overlay to that board's tree from Debian's kernel packages.
# shellcheck disable=SC2317 # check calls the tests by name

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/vm/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"
# shellcheck source=tools/testing/checks.sh
. "$top/tools/testing/checks.sh"

work=$build/overlays

fetch_armhf_trees() {
	unpack armhf "$(dependency armhf linux-image-6.12-armmp '^linux-image-')" "$1/package"
	mv "$1"/package/usr/lib/linux-image-*/* "$1"
	rm -r "$1/package"
}

driver_compatibles() {
	sed -n 's/.*\.compatible = "\(.*\)".*/\1/p' "$top/kernel/ports/serdev.c" | sort
}

# applies OVERLAY BOARD UART-DRIVER: the display is the only child of a UART that
# is enabled, has pins, and is not the console.
applies() {
	local overlay=$work/$1.dtbo tree=$work/$1.dtb board uart console

	board=$(find "$arm64"/usr/lib/linux-image-* "$armhf" -name "$2.dtb" -print -quit)
	dtc -q -@ -o "$overlay" "$top/dts/$1.dtso"
	fdtoverlay -i "$board" -o "$tree" "$overlay"

	uart=$(sed -n 's/^&{\(.*serial@.*\)} {$/\1/p' "$top/dts/$1.dtso")
	[[ " $(fdtget "$board" "$uart" compatible) " == *" $3 "* ]]
	[[ $(fdtget "$tree" "$uart" status) == okay ]]
	[[ $(fdtget -l "$tree" "$uart") == mcu ]]
	dtc -q -I dtb -O dts "$tree" |
		grep "phandle = <$(printf '0x%02x' "$(fdtget "$tree" "$uart" pinctrl-0)")>"
	driver_compatibles | grep -xF "$(fdtget "$tree" "$uart/mcu" compatible)"

	console=$(fdtget "$tree" /chosen stdout-path)
	[[ $console == /* ]] || console=$(fdtget "$tree" /aliases "${console%%:*}")
	[[ $console != "$uart" ]]
}

# The Pi's firmware is not run. Each parameter must point at the display's node.
the_pi_has_parameters_for_every_model() {
	local overlay=$work/raspberry-pi-4.dtbo node phandle parameter

	node=$(fdtget "$overlay" /__symbols__ display)
	phandle=$(fdtget -t bx "$overlay" "$node" phandle)
	for parameter in model baud label; do
		[[ $(fdtget -t bx "$overlay" /__overrides__ $parameter) == "$phandle "* ]]
	done
	grep -aqF current-speed:0 "$overlay"
	diff <(driver_compatibles | sed "s/.*,\(.*\)/\1='&'/" | sort) \
		<(grep -aoE "[a-z0-9-]+='[^']*'" "$overlay" | sort)
}

the_binding_lists_every_model() {
	diff <(driver_compatibles) <(sed -nE 's/^ +- ([a-z-]+,[a-z0-9-]+)$/\1/p' \
		"$top/Documentation/devicetree/bindings/display/serial-display.yaml" | sort -u)
}

need_packages device-tree-compiler
arm64=$("$vm/fetch-kernel.sh" 6.12)
armhf=$(cached trees/armhf fetch_armhf_trees)
rm -rf "$work"
mkdir -p "$work"

check applies raspberry-pi-4 bcm2711-rpi-4-b arm,pl011
check applies raspberry-pi-4-rs485 bcm2711-rpi-4-b arm,pl011
check applies beaglebone-black am335x-boneblack ti,am3352-uart
check applies imx8mp-evk imx8mp-evk fsl,imx8mp-uart
check the_pi_has_parameters_for_every_model
check the_binding_lists_every_model
finish
