#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What the manual says of GNOME, on a running desktop. The tests share one
# session, in this order. tools/testing/desktop/run.sh runs them.
#
# Guest: desktop
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

# The monitor stalls unless its answers are read.
exec 3<>/dev/ports/monitor
cat <&3 >/dev/null 2>&1 &
monitor_reader=$!

# QEMU has no brightness keys, so two others become them, as on a laptop.
down=f5 up=f6
make_keys() {
	add_rule 'KERNEL=="event*", ENV{KEYBOARD_KEY_3f}="brightnessdown", \
		ENV{KEYBOARD_KEY_40}="brightnessup"
		KERNEL=="event*", ATTRS{name}=="AT Translated*", IMPORT{builtin}="keyboard"'
	udevadm trigger --settle --subsystem-match=input
}

log_in() {
	mkdir -p /home/visitor/.config/glib-2.0/settings /etc/environment.d
	echo GSETTINGS_BACKEND=keyfile >/etc/environment.d/settings.conf
	cat >/home/visitor/.config/glib-2.0/settings/keyfile <<-END
		[org/gnome/desktop/background]
		picture-options='none'
		primary-color='#d0d4d8'
		[org/gnome/desktop/interface]
		enable-animations=false
		[org/gnome/desktop/peripherals/keyboard]
		repeat=false
		[org/gnome/desktop/session]
		idle-delay=uint32 0
		[org/gnome/settings-daemon/plugins/power]
		idle-dim=false
		sleep-inactive-ac-type='nothing'
	END
	# These only cost time.
	systemctl --quiet --global mask pipewire.socket pipewire-pulse.socket pipewire.service \
		pipewire-pulse.service user-session-migration.service xdg-desktop-portal.service
	for part in A11ySettings Color Datetime Housekeeping PrintNotifications Rfkill \
		ScreensaverProxy Sharing Smartcard Sound UsbProtection Wwan; do
		ln -s /dev/null "/etc/systemd/user/org.gnome.SettingsDaemon.$part.target"
	done
	chown -R visitor: /home/visitor
	systemd-run --quiet --unit=desktop --uid=visitor --property=PAMName=login \
		--property=TTYPath=/dev/tty1 --setenv=XDG_SEAT=seat0 --setenv=XDG_VTNR=1 \
		--setenv=XDG_SESSION_TYPE=wayland --setenv=XDG_SESSION_CLASS=user \
		--setenv=XDG_CURRENT_DESKTOP=GNOME gnome-session

	# This takes longer than "await" would wait.
	journalctl --follow --no-tail --output=cat _UID=1001 |
		grep -m 1 -E 'GNOME Shell started|org.gnome.Shell.*Failed' >"$tmp/out"
	says out started
	as visitor busctl --address=unix:path=/run/user/1001/bus --timeout=600 set-property \
		org.gnome.Shell /org/gnome/Shell org.gnome.Shell OverviewActive b false
}

# plug NAME LEVEL
plug() {
	use "$1"
	emulate dvs-1600 "set pacing 0; set backlight $2"
	attach --model digitalview,dvs-1600 --baud 2400 --connector auto
	await file_is "$display/connector" Virtual-1
	restored
}

# press KEY LEVEL: GNOME goes from 2 to 255 in 20 steps.
press() {
	echo "sendkey $1" >&3
	await emu_is "get backlight" "$2"
}

# For run.sh, which looks for an indicator that comes and goes.
film() {
	for frame in $(seq 10 29); do
		echo "screendump frame-$frame.ppm" >&3
		sleep 0.2
	done
}

# GNOME drops keys for a while after it has started. At the top, one more does no harm.
goes_to_the_top() {
	echo "sendkey $up" >&3
	emu_is "get backlight" 255
}

the_keys_change_the_backlight() {
	make_keys
	plug panel 250
	log_in
	is "$(emu get backlight)" 250
	await goes_to_the_top
	for level in 242 229 217 204 191 179; do
		press "$down" "$level"
	done
	press "$up" 191
	film
}

a_new_display_gets_the_saved_level_and_then_gnomes_own() {
	plug later 40
	await emu_is "get backlight" 191
	press "$down" 179

	# GNOME does not follow a level that is set elsewhere.
	serial-displayctl set later brightness=30
	settle
	press "$down" 166
}

no_udev_step_has_failed() {
	journalctl --unit systemd-udevd >"$tmp/out"
	says out Started
	! grep 'serial-display.* failed' "$tmp/out" || fail "udev complains"
}

(run_tests 1 \
	the_keys_change_the_backlight \
	a_new_display_gets_the_saved_level_and_then_gnomes_own \
	no_udev_step_has_failed)
status=$?
kill "$monitor_reader"
exit $status
