#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What desktops use: the video group, brightnessctl, light, logind and the DRM connector.
#
# Guest: pc
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

# plug NAME [OPTION...]
plug() {
	use "$1"
	shift
	emulate dvs-1600 "set pacing 0"
	attach --model digitalview,controller --baud 2400 "$@"
	identified digitalview,dvs-1600
	restored
}

# at_the_seat COMMAND...: as someone outside the video group, logged in on the active console.
at_the_seat() {
	systemd-run --quiet --wait --collect --uid=visitor --property=PAMName=login \
		--setenv=XDG_SEAT=seat0 --setenv=XDG_VTNR=1 --setenv=XDG_SESSION_CLASS=background \
		--property=TTYPath=/dev/tty1 "$@"
}

is_under_connector() {
	[ "$(basename "$(readlink -f "$backlight/device")")" = card0-Virtual-1 ]
}

teardown() {
	remove_rule
}

the_video_group_sets_the_brightness() {
	plug keys
	await as crew test -w "$backlight/brightness"
	run 0 as crew brightnessctl --device keys set 100
	await emu_is "get backlight" 100
	run 0 as crew brightnessctl --device keys set 10%-
	await emu_is "get backlight" 75
	run 0 as crew env HOME="$(as crew mktemp -d)" light -s sysfs/backlight/keys -r -S 30
	await emu_is "get backlight" 30

	run 1 as visitor brightnessctl --device keys set 200
	is "$(cat "$backlight/brightness")" 30
}

the_video_group_gets_the_everyday_controls_only() {
	plug group
	await as crew test -w "$display/wide_mode"
	as crew sh -c "echo 1366x768 >$display/wide_mode"
	is "$(emu get wide_mode)" 1366x768
	settle
	for file in factory_reset model connector poll_interval_ms uevent; do
		is "$file $(stat -c '%U %G %A' "$display/$file" | cut -c 1-10,16,19)" "$file root root --"
	done
	run 1 as visitor test -w "$display/contrast"
}

logind_sets_the_brightness() {
	plug seat
	run 0 at_the_seat busctl call org.freedesktop.login1 /org/freedesktop/login1/session/auto \
		org.freedesktop.login1.Session SetBrightness ssu backlight seat 77
	await emu_is "get backlight" 77
}

attach_takes_a_connector() {
	mkdir -p /var/lib/systemd/backlight
	echo 5 >/var/lib/systemd/backlight/backlight:option
	plug option --connector Virtual-1
	await is_under_connector
	await emu_is "get backlight" 5
	await as crew test -w "$backlight/brightness"
	run 0 as crew brightnessctl --device option set 6
	systemctl stop "$restorer"
	is "$(cat "$saved")" 6
}

auto_finds_the_connector() {
	plug auto --connector auto
	await is_under_connector
	await as crew test -w "$backlight/brightness"
	serial-displayctl doctor >"$tmp/out" || true
	says out "ok     auto belongs to the connector Virtual-1"
	settle
	! journalctl --unit systemd-udevd | grep 'serial-display-event.* failed' || fail "udev complains"
}

a_udev_property_names_a_connector() {
	add_rule 'SUBSYSTEM=="serial-display", KERNEL=="ruled", ENV{SERIAL_DISPLAY_CONNECTOR}="Virtual-1"'
	plug ruled
	await is_under_connector
	echo 33 >"$backlight/brightness"
	await emu_is "get backlight" 33

	gpu=$(basename "$(readlink /sys/class/drm/card0/device)")
	driver=$(readlink -f /sys/class/drm/card0/device/driver)
	echo "$gpu" >"$driver/unbind"
	await test -e "$backlight/device/new_display"
	echo "$gpu" >"$driver/bind"
	await is_under_connector
	await as crew test -w "$backlight/brightness"
	is "$(cat "$backlight/brightness")" 33
}

run_tests 1 \
	the_video_group_sets_the_brightness \
	the_video_group_gets_the_everyday_controls_only \
	logind_sets_the_brightness \
	attach_takes_a_connector \
	auto_finds_the_connector \
	a_udev_property_names_a_connector
