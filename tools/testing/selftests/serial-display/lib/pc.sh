# shellcheck shell=sh disable=SC2034,SC2154
# For the suites of the PC guest, which has systemd and udev.

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

# Suites that take turns on the same displays give themselves one name.
claimant=$0

# use NAME: the display that the other functions are about.
use() {
	# udev keeps a level by the display's name, and would hand it to another suite's.
	echo "$claimant" >>"/run/users-of-$1"
	read -r owner <"/run/users-of-$1"
	[ "$owner" = "$claimant" ] || fail "$owner has a display called $1 too"

	name=$1 display=/sys/class/serial-display/$1 backlight=/sys/class/backlight/$1
	restorer=systemd-backlight@backlight:$1.service
	saved=/var/lib/systemd/backlight/backlight:$1
}

# attach OPTION...: the emulator's pty, until the test ends. Its process is $attacher.
attach() {
	background serial-displayctl attach --label "$name" --poll-interval-ms 300 "$@" "$tmp/tty" \
		>"$tmp/attached"
	attacher=$pid
	await test -s "$tmp/attached"
}

detach() {
	kill "$attacher"
	finish "$attacher"
	is "$status" 0
	test ! -e "$display"
	test ! -e "$backlight"
}

# has_property NAME=VALUE [DEVICE]
has_property() {
	udevadm info --query=property "${2:-$display}" | grep -qxF "$1"
}

# identified COMPATIBLE: wait until the driver and udev both say so.
identified() {
	await file_is "$display/state" online
	await file_is "$display/model" "$1"
	await has_property "SERIAL_DISPLAY_MODEL=$1"
	await has_property SERIAL_DISPLAY_STATE=online
}

# What follows a display's first answer ends with systemd-backlight's start.
restored() {
	await systemctl is-active --quiet "$restorer"
}

settle() {
	udevadm settle --timeout=300
}

# as USER COMMAND...
as() {
	user=$1
	shift
	setpriv --reuid "$user" --regid "$user" --init-groups "$@"
}

# add_rule TEXT: a user's udev rule, until teardown calls remove_rule.
add_rule() {
	printf '%s\n' "$1" >"/etc/udev/rules.d/70-${0##*/}.rules"
	udevadm control --reload --timeout=300
}

remove_rule() {
	rm -f "/etc/udev/rules.d/70-${0##*/}.rules"
}
