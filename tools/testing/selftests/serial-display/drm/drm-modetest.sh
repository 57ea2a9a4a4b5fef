#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The walk-through of drm.rst, with Debian's modetest.
#
# Guest: vexpress
# Needs: uarts
# Packages: libc6 libdrm-tests libdrm2
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

display=/sys/class/serial-display/panel
serial=/sys/bus/serial/drivers/serial-display
host=/sys/bus/amba/drivers/drm-clcd-pl111

teardown() {
	echo 10020000.clcd >$host/unbind
	echo "$port" >$serial/unbind
}

follows_the_manual() {
	port=$(basename /sys/bus/amba/devices/1000a000.*/*/*/serial*/serial*-0)
	emulate dvs-1600 "set pacing 0; set fifo 256; set frame_timeout_ms 400" /dev/ports/uart1
	echo "$port" >$serial/bind
	await file_is $display/state online
	echo 10020000.clcd 2>/dev/null >$host/bind || await test -e $host/10020000.clcd/drm

	run 0 modetest -M pl111 -c
	says out DPI-1 800x600 contrast: color_temperature:
	connector=$(awk '$4 == "DPI-1" { print $1 }' "$tmp/out")

	run 0 modetest -M pl111 -w "$connector:contrast:75"
	is "$(cat $display/contrast)" 207
	is "$(emu get contrast)" 207

	emu set backlight_enable 0
	{ wait_until emu_is "get backlight_enable" 1 && touch "$tmp/lit" && echo; } |
		run 0 modetest -M pl111 -s "$connector:800x600"
	test -e "$tmp/lit"
	await emu_is "get backlight_enable" 0
}

run_tests 1 follows_the_manual
