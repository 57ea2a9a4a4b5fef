#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# serial-displayctl get, set, watch, save and restore, through the driver.
#
# Guest: pc
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

# plug NAME COMPATIBLE BAUD [COMMANDS]
plug() {
	use "$1"
	emulate "${2#*,}" "set pacing 0; ${4-}"
	attach --model "$2" --baud "$3"
	await file_is "$display/state" online
	restored
}

# refused TEXT CONTROL=VALUE
refused() {
	run 1 serial-displayctl set "$name" "$2"
	says err "$name: ${2%=*}: " "$1"
}

sets_and_explains() {
	plug daily-set digitalview,41780 9600
	emu set latency_ms 100
	run 0 as crew serial-displayctl set "$name" input=HDMI1 contrast=70% brightness=33
	is "$(emu get backlight)" 33
	is "$(serial-displayctl get "$name" contrast)" 70
	emu set latency_ms 0

	refused "give 0 to 100" contrast=101
	refused "give one of: vga1 sdi1 hdmi1 hdmi2 dp1" input=hdmi
	run 1 as visitor serial-displayctl set "$name" brightness=1
	says err "join the video group"
	emu "set out_of_range clamp; range red_gain 0 90"
	run 0 serial-displayctl set "$name" red_gain=95
	says err "took 90 in place of 95"

	emu power off
	refused "no answer" contrast=10
	await file_is "$display/state" offline
	refused "The driver keeps the value" brightness=5
	run 1 serial-displayctl get --json "$name"
	is "$(jq -c '.[0].controls | [.brightness, .volume]' "$tmp/out")" "[5,null]"
}

wakes_a_projector() {
	plug daily-wake nec,np-v260x 38400 "set cooling_ms 0; set warming_ms 1500"
	run 0 serial-displayctl set "$name" power_state=standby
	await file_is "$display/power_state" standby
	refused "in standby" input=vga2
	refused "in standby" brightness=20
	run 1 serial-displayctl save "$name"
	is "$(cat "$tmp/out")" ""
	run 0 serial-displayctl set "$name" power_state=on brightness=30 input=vga2
	is "$(emu get input) $(emu get black_level)" "vga2 30"
}

last_line_is() {
	[ "$(tail -n 1 "$tmp/lines" | cut -d ' ' -f 2-)" = "$name $1" ]
}

watches() {
	plug daily-watch digitalview,41780 9600 "set backlight 40"
	background setpriv --reuid visitor serial-displayctl watch --json "$name" >"$tmp/json"
	background serial-displayctl watch 'daily-wat*' >"$tmp/lines"
	await test -s "$tmp/json"
	await last_line_is "state=online brightness=40"
	echo 41 >"$backlight/brightness"
	await last_line_is "state=online brightness=41"
	await emu_is "get backlight" 41
	emu set backlight 60
	await last_line_is "state=online brightness=60"
	emu power off
	await last_line_is "state=offline brightness=60"
	detach
	await last_line_is state=removed
	is "$(wc -l <"$tmp/lines")" 5
	await grep -q removed "$tmp/json"
	is "$(jq -sc 'map(.state + " \(.brightness)") | [first, last]' "$tmp/json")" \
		'["online 40","removed null"]'
}

values() {
	emu dump | xargs -n 1 | grep -v '^unsaved='
}

# restores COMPATIBLE BAUD SETTINGS OTHERS [COMMANDS]: from the others back to the settings.
restores() {
	plug "daily-${1#*,}" "$1" "$2" "${5-}"
	echo 5000 >"$display/poll_interval_ms"
	# shellcheck disable=SC2086 # lists of words
	{
		run 0 serial-displayctl set "$name" $3
		serial-displayctl save "$name" >"$tmp/saved"
		before=$(values)
		run 0 serial-displayctl set "$name" $4
	}
	run 3 serial-displayctl restore --check "$name" "$tmp/saved"
	run 0 serial-displayctl restore "$name" "$tmp/saved"
	is "$(values)" "$before"

	stored=$(emu count stored)
	run 0 serial-displayctl restore "$name" "$tmp/saved"
	is "$(cat "$tmp/out" "$tmp/err")" ""
	is "$(emu count stored)" "$stored"
}

run_tests 3 \
	sets_and_explains \
	wakes_a_projector \
	watches \
	"restores chassis-plans,cpx2-173 2400 'input=dvi1 contrast=90 brightness=7' \
'contrast=91 input=vga1 contrast=90 brightness=8'" \
	"restores nec,np-v260x 38400 'input=hdmi1 brightness=20 volume=9 mute=1' \
'input=vga1 black_level=70 volume=3 mute=1'" \
	"restores hatteland,series-1 9600 'color_temperature=user red_gain=9 knob_lock=1 brightness=9' \
'red_gain=8 color_temperature=6500 knob_lock=0 brightness=200'" \
	"restores samsung,dm55e 9600 'input=hdmi1 brightness=20 energy_saving=low' \
'energy_saving=off brightness=70 input=dp1' 'set while_automatic refuse-set'" \
	"restores samsung,qm55b-t 9600 'volume=9 mute=1' 'volume=3 mute=1' 'set mute_lockout_ms 2000'" \
	"restores lg,75uh5f-h 9600 'input=hdmi2 color_temperature=6500 brightness=20 osd_lock=1' \
'color_temperature=9000 brightness=70 energy_saving=high input=dp1 osd_lock=0'" \
	"restores nec,me651 9600 'input=hdmi2 contrast=61 brightness=20' \
'contrast=40 brightness=70 input=dp1'" \
	"restores philips,bdl3550q 9600 'color_temperature=user red_gain=9 contrast=61 brightness=20' \
'red_gain=8 color_temperature=6500 contrast=40 brightness=70 remote_lock=1'"
