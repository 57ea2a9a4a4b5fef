# shellcheck shell=sh disable=SC2034,SC2154
# For host suites that need displays but no driver. The suite starts again in a
# mount namespace of its own, where /sys/class holds plain files.

if [ -z "${FAKE_SYSFS-}" ]; then
	# The second tells libudev to take such files for devices.
	FAKE_SYSFS=1 SYSTEMD_DEVICE_VERIFY_SYSFS=0 exec unshare --map-root-user --mount "$0"
fi
mount -t tmpfs none /sys/class || exit

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

class=/sys/class/serial-display

# add MODE FILE VALUE [AVAILABLE]: to the display that was made last.
add() {
	umask $((666 - $1))
	echo "$3" >"$display/$2"
	umask 22
	[ $# = 3 ] || add 444 "$2_available" "$4"
}

# fake NAME
fake() {
	display=$class/$1 backlight=/sys/class/backlight/$1
	mkdir -p "$display/inputs/vga1" "$backlight"
	echo 100 | tee "$backlight/brightness" >"$backlight/max_brightness"
	echo 0 >"$backlight/bl_power"
	add 644 uevent ''
	add 444 state online
	add 444 backlight_sync 'done'
	add 444 model example,panel
	add 444 serial_number 12345
	add 644 poll_interval_ms 5000
	add 644 power_state on 'on standby'
	add 644 input vga1 'vga1 hdmi1 hdmi2'
	add 644 energy_saving off 'off low high auto'
	add 644 light_sensor 0
	add 644 color_temperature 9300 '[2600 100 10000]'
	add 644 backlight_level 100 '[0 1 100]'
	add 644 picture_mute 0
	add 644 contrast 50 '[0 1 100]'
	add 644 balance 0 '[-10 1 10]'
	add 644 blue_gain 255 '[128 1 255]'
	add 644 inputs/vga1/hue 90 '[83 1 159]'
	add 644 volume 10 '[0 1 30]'
	add 644 mute 0
	add 644 osd_lock 0
	add 444 running_hours 1200
	add 200 key '' 'menu up down'
}

# prints: the last command's whole output is the text on standard input.
prints() {
	diff - "$tmp/out"
}

teardown() {
	rm -rf /sys/class/serial-display /sys/class/backlight
}
