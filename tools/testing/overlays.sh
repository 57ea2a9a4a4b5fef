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
# shellcheck source=tools/testing/boards/trees.sh
. "$top/tools/testing/boards/trees.sh"

work=$build/overlays

fetch_armhf_trees() {
	unpack armhf "$(dependency armhf linux-image-6.12-armmp '^linux-image-')" "$1/package"
	mv "$1"/package/usr/lib/linux-image-*/* "$1"
	rm -r "$1/package"
}

# board NAME: the path of its tree.
board() {
	find -L "$work/boards" "$arm64"/usr/lib/linux-image-* "$armhf" -name "$1.dtb" -print -quit
}

# is_usable TREE BOARD UART-DRIVER: the display is the only child of a UART that
# is enabled, has pins, and is not the console.
is_usable() {
	local uart console

	uart=$(uart_of_display "$1")
	[[ " $(fdtget "$(board "$2")" "$uart" compatible) " == *" $3 "* ]]
	[[ $(fdtget "$1" "$uart" status) == okay ]]
	[[ $(fdtget -l "$1" "$uart") == mcu ]]
	dtc -q -I dtb -O dts "$1" |
		grep "phandle = <$(printf '0x%02x' "$(fdtget "$1" "$uart" pinctrl-0)")>"

	console=$(fdtget "$1" /chosen stdout-path)
	[[ $console == /* ]] || console=$(fdtget "$1" /aliases "${console%%:*}")
	[[ $console != "$uart" ]]
}

# applies OVERLAY BOARD UART-DRIVER
applies() {
	apply_overlay "$work/$1.dtb" "$(board "$2")" "$top/dts/$1.dtso"
	is_usable "$work/$1.dtb" "$2" "$3"
}

# the_node_works_when_pasted PAGE
the_node_works_when_pasted() {
	node_of_page "$top/$1" >"$work/pasted.dtso"
	apply_overlay "$work/pasted.dtb" "$(board bcm2711-rpi-4-b)" "$work/pasted.dtso"
	is_usable "$work/pasted.dtb" bcm2711-rpi-4-b arm,pl011
}

# has NODE PROPERTY=VALUE...: for a node under the UART of $tree. A dash means absent.
has() {
	local node pair

	node=$(uart_of_display "$tree")/$1
	for pair in "${@:2}"; do
		[[ $(fdtget -d - "$tree" "$node" "${pair%%=*}") == "${pair#*=}" ]]
	done
}

# takes_parameters OVERLAY BOARD
takes_parameters() {
	local tree=$work/$1-parameters.dtb

	apply_overlay "$tree" "$(board "$2")" "$top/dts/$1.dtso" model=np-v260x transmit-only=off
	has mcu compatible=nec,np-v260x label=panel reg=- transmit-only=- current-speed=-

	apply_overlay "$tree" "$(board "$2")" "$top/dts/$1.dtso" model=75uh5f-h id=1000 label=hall \
		baud=19200 default-brightness=40 max-brightness=90 brightness-source=black-level \
		poll-interval-ms=0 reply-timeout-ms=3000 transmit-only
	has mcu compatible=lg,75uh5f-h reg=1000 label=hall current-speed=19200 \
		default-brightness=40 max-brightness=90 brightness-source=black-level \
		poll-interval-ms=0 reply-timeout-ms=3000 transmit-only=
}

the_bus_takes_parameters() {
	local tree=$work/bus-parameters.dtb unit

	apply_overlay "$tree" "$(board bcm2711-rpi-4-b)" "$top/dts/raspberry-pi-4-rs485.dtso" \
		model=mdc model1=dm55e id0=253 label0=hall unit2=off baud=19200 \
		default-brightness=40 max-brightness=90 brightness-source=black-level \
		poll-interval-ms=0 reply-timeout-ms=3000 transmit-only
	has mcu compatible=samsung,mdc current-speed=19200 poll-interval-ms=0 \
		reply-timeout-ms=3000 transmit-only=
	has mcu/display@0 compatible=samsung,mdc reg=253 label=hall status=-
	has mcu/display@1 compatible=samsung,dm55e reg=1 label=chart status=-
	has mcu/display@2 compatible=samsung,mdc status=disabled
	for unit in 0 1 2; do
		has mcu/display@$unit default-brightness=40 max-brightness=90 \
			brightness-source=black-level reply-timeout-ms=- transmit-only=-
	done
}

need_packages device-tree-compiler
arm64=$("$vm/fetch-kernel.sh" 6.12)
armhf=$(cached trees/armhf fetch_armhf_trees)
rm -rf "$work"
mkdir -p "$work/boards"
apply_overlay "$work/boards/raspberry-pi-os-5.dtb" "$(board bcm2712-rpi-5-b)" \
	"$top/tools/testing/boards/raspberry-pi-os-5.dtso"

check applies raspberry-pi-4 bcm2711-rpi-4-b arm,pl011
check applies raspberry-pi-4-rs485 bcm2711-rpi-4-b arm,pl011
check applies raspberry-pi-5 raspberry-pi-os-5 arm,pl011-axi
check applies beaglebone-black am335x-boneblack ti,am3352-uart
check applies imx8mp-evk imx8mp-evk fsl,imx8mp-uart
check the_node_works_when_pasted Documentation/board.rst
check the_node_works_when_pasted README.md
check takes_parameters raspberry-pi-4 bcm2711-rpi-4-b
check takes_parameters raspberry-pi-5 raspberry-pi-os-5
check the_bus_takes_parameters
finish
