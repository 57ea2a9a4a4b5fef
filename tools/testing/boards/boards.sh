#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [ONLY="PREFIX..."] boards.sh
#
# Boot the shipped overlays on the boards' own trees, and dim emulated displays.
# shellcheck disable=SC2317 # check calls the tests by name

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
work=$build/boards
# shellcheck source=tools/testing/boards/boot.sh
. "$top/tools/testing/boards/boot.sh"

root=$work/root

# The PL011's last divisor gives this rate, within 1%. QEMU's own figure is no use:
# its Pi 4 has the crystal of a Pi 3, so the clock is taken from the guest.
runs_at() {
	local clock

	clock=$(sed -n 's/^UART clock: \([0-9]*\).*/\1/p' "$run/console.log")
	awk -v clock="$clock" -v baud="$1" '
		/pl011_baudrate_change/ { rate = clock / (16 * $(NF - 2) + $NF / 4) }
		END { exit !(rate > 0.99 * baud && rate < 1.01 * baud) }' "$run/trace"
}

# QEMU delivers the bytes whatever RTS is. Bit 11 of the control register, when
# set, takes the pin low. It must be high for every byte, and fall for the answers.
rts_is_high_only_while_sending() {
	local address value high=0 sent=0 turns=0

	set +x
	while read -r address value; do
		if ((address == 0)); then
			((high)) || die "a byte was sent with RTS low"
			sent=1
		elif ((address == 0x30)); then
			high=$((!(value & 0x800)))
			((high || !sent)) || turns=$((turns + 1)) sent=0
		fi
	done < <(sed -nE 's/.*pl011_write addr (0x\w+) value (0x\w+).*/\1 \2/p' "$run/trace")
	echo "the line was turned round $turns times"
	((turns >= $1))
}

pi4_dims_a_panel() {
	use_tree bcm2711-rpi-4-b "$top/dts/raspberry-pi-4.dtso"
	emulate display dvs-1600
	boot raspi4b "$root" <<-'END'
		load_by_modalias
		dim panel 16
		has_pins fe201000.serial alt4 gpio4 gpio5
	END
	answers display 'get backlight' 16
	runs_at 2400
}

pi4_takes_parameters() {
	use_tree bcm2711-rpi-4-b "$top/dts/raspberry-pi-4.dtso" model=75uh5f-h id=20 label=hall \
		baud=19200 default-brightness=33 poll-interval-ms=700 reply-timeout-ms=2000
	emulate display 75uh5f-h 'units 1,20; set baud 19200; set backlight 90'
	boot raspi4b "$root" <<-'END'
		load_by_modalias
		await reads $displays/hall/state online
		await reads $displays/hall/backlight_sync done
		reads $displays/hall/model lg,75uh5f-h
		reads $displays/hall/poll_interval_ms 700
	END
	answers display '@20 get backlight' 33
	answers display '@1 get backlight' 90
	runs_at 19200
}

pi4_runs_the_manuals_node() {
	node_of_page "$top/Documentation/board.rst" >"$run/pasted.dtso"
	use_tree bcm2711-rpi-4-b "$run/pasted.dtso"
	emulate display dvs-1600
	boot raspi4b "$root" <<-'END'
		load_by_modalias
		dim panel 17
		has_pins fe201000.serial alt4 gpio4 gpio5
	END
	answers display 'get backlight' 17
}

rs485_dims_three_units() {
	use_tree bcm2711-rpi-4-b "$top/dts/raspberry-pi-4-rs485.dtso"
	emulate display hm-20t07 'units 0-2'
	boot raspi4b "$root" <<-'END'
		load_by_modalias
		dim radar 10
		dim chart 20
		dim conning 30
		has_pins fe201000.serial alt4 gpio8 gpio9 gpio11
	END
	answers display '@0 get backlight' 10
	answers display '@1 get backlight' 20
	answers display '@2 get backlight' 30
	runs_at 9600
	rts_is_high_only_while_sending 6
}

imx8mp_dims_a_panel() {
	use_tree imx8mp-evk "$top/dts/imx8mp-evk.dtso"
	emulate display cpx2-173
	boot imx8mp-evk "$root" <<-'END'
		load_by_modalias
		await reads $displays/panel/state online
		await reads $displays/panel/backlight_sync done
		dim panel 16
		has_pins 30880000.serial pinctrl MX8MP_IOMUXC_ECSPI1_SCLK MX8MP_IOMUXC_ECSPI1_MOSI
	END
	answers display 'held backlight 128' 1
	answers display 'get backlight' 16
}

"$vm/build-modules.sh" 6.12 "$top" >"$work/modules"
mapfile -t modules <"$work/modules"
new_root "$root"
"$vm/install-modules.sh" 6.12 "$root" "${modules[@]}"
pack_root "$root"

check_if_wanted pi4_dims_a_panel
check_if_wanted pi4_takes_parameters
check_if_wanted pi4_runs_the_manuals_node
check_if_wanted rs485_dims_three_units
check_if_wanted imx8mp_dims_a_panel
finish
