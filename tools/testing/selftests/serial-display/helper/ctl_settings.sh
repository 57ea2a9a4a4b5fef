#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The file of save and restore. format-1.conf stands for the files that users
# have: it must never be changed.
#
# Guest: host
# Files: tools/testing/selftests/serial-display/helper/format-1.conf
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/fake-sysfs.sh
. ./fake-sysfs.sh

sample=format-1.conf

prints_every_difference() {
	prints <<-END
		panel: input: vga1 -> hdmi1
		panel: color_temperature: 9300 -> 6500
		panel: brightness: 100 -> 80
		panel: energy_saving: off -> low
		panel: balance: 0 -> -3
		panel: blue_gain: 255 -> 192
		panel: contrast: 50 -> 60
		panel: inputs/vga1/hue: 90 -> 100
		panel: volume: 10 -> 20
		panel: mute: 0 -> 1
		panel: osd_lock: 0 -> 1
	END
}

# leaves_alone STATUS ARGUMENT...: restore exits so, and writes no file.
leaves_alone() {
	find /sys/class -type f -exec touch -d 2001-01-01 {} +
	expected=$1
	shift
	run "$expected" serial-displayctl restore "$@"
	is "$(find /sys/class -type f -newermt 2001-01-02)" ""
}

restores_once_and_saves_the_same() {
	fake panel
	leaves_alone 3 --check panel $sample
	prints_every_difference
	run 0 serial-displayctl restore panel - <$sample
	prints_every_difference
	leaves_alone 0 panel $sample
	prints </dev/null
	leaves_alone 0 --check panel $sample
	run 0 serial-displayctl save panel
	prints <$sample
}

# reads FILTER: the sample means the same after this shell command.
reads() {
	fake panel
	eval "$1" <$sample >"$tmp/edited"
	! cmp -s $sample "$tmp/edited" || fail "the filter changed nothing"
	run 3 serial-displayctl restore --check panel "$tmp/edited"
	prints_every_difference
}

bom() {
	printf '\357\273\277'
	cat
}

crlf() {
	sed 's/$/\r/'
}

to() {
	iconv -f UTF-8 -t "$1"
}

# rejects SED-SCRIPT TEXT...
rejects() {
	fake panel
	sed "$1" $sample | crlf >"$tmp/edited"
	shift
	leaves_alone 1 panel "$tmp/edited"
	says err "$@"
	prints </dev/null
	! grep -q '[^[:print:]]' "$tmp/err" || fail "a control character in: $(cat -v "$tmp/err")"
}

has_a_size_limit() {
	fake panel
	{ cat $sample && yes '#'; } | head -c 65536 >"$tmp/edited"
	leaves_alone 3 --check panel "$tmp/edited"
	echo >>"$tmp/edited"
	leaves_alone 1 panel "$tmp/edited"
	says err "limit of 64 KiB"
	leaves_alone 1 panel /dev/zero
	says err "limit of 64 KiB"
}

rejects_what_is_no_text() {
	fake panel
	leaves_alone 1 panel "$tmp/missing"
	says err "cannot read $tmp/missing: No such file"
	leaves_alone 1 panel "$tmp"
	says err "Is a directory"
	{ to UTF-16 <$sample && echo 'hue = 10'; } >"$tmp/edited"
	leaves_alone 1 panel "$tmp/edited"
	says err "mixes encodings"
}

applies_what_fits_if_forced() {
	fake panel
	sed 's/example,panel/other,make/; s/^volume.*/volume = 99\nbass = 2/' $sample >"$tmp/other"
	echo 255 >"$backlight/max_brightness"
	leaves_alone 1 panel "$tmp/other"
	says err "is for other,make, and this is example,panel; --force"
	run 0 serial-displayctl restore --force panel "$tmp/other"
	says err "bass is skipped" "volume is skipped"
	is "$(grep -h . "$display/volume" "$display/contrast" "$backlight/brightness" | xargs)" "10 60 204"
}

a_failure_outranks_a_difference() {
	fake wall-1
	add 444 state offline
	fake wall-2
	leaves_alone 1 --check 'wall-*' $sample
	says err "wall-1: no answer"
	says out "wall-2: contrast: 50 -> 60"
}

a_level_that_is_only_kept_differs() {
	fake panel
	printf 'format = 1\nbrightness = 100\n' >"$tmp/file"
	add 444 backlight_sync deferred
	leaves_alone 3 --check panel "$tmp/file"
	says out "brightness: unknown -> 100"
}

clears_the_way_for_the_brightness() {
	fake panel
	add 644 energy_saving high 'off low high'
	printf '%s\n' format=1 light_sensor=1 brightness=5 energy_saving=off >"$tmp/file"
	run 0 serial-displayctl restore panel "$tmp/file"
	is "$(cut -d : -f 2 "$tmp/out" | xargs)" "energy_saving brightness light_sensor"
}

saves_no_line_that_could_not_be_restored() {
	fake panel
	add 644 light_sensor 1
	add 644 hue 90 '[83 1 159]'
	add 644 volume 31
	run 0 serial-displayctl save panel
	says out "# brightness: the display chooses it" "# hue: see inputs/" "# volume: its value"
	mv "$tmp/out" "$tmp/saved"
	leaves_alone 0 panel "$tmp/saved"
}

saves_one_display_that_answers() {
	fake wall-1
	fake wall-2
	run 2 serial-displayctl save 'wall-*'
	says err "matches 2 displays"
	add 444 state offline
	run 1 serial-displayctl save wall-2
	prints </dev/null
}

run_tests 1 \
	restores_once_and_saves_the_same \
	"reads bom" \
	"reads crlf" \
	"reads 'tr \"\\\\n\" \"\\\\r\"'" \
	"reads 'bom | crlf | to UTF-16LE'" \
	"reads 'bom | to UTF-16BE'" \
	"reads 'to UTF-16LE'" \
	"reads 'bom | to UTF-32LE'" \
	"reads 'head -c -1'" \
	"reads 'tr a-z A-Z'" \
	"reads tac" \
	"reads 'sed p'" \
	"reads 'sed G'" \
	"reads \"sed 's/ = /=/'\"" \
	"reads \"sed 's/^/ \\t/; s/ = /\\t=  /; s/$/  /'\"" \
	"reads \"sed 's/= \\(.*\\)/= \\x22\\1\\x22 ; why/'\"" \
	"reads \"sed 's/= \\(.*\\)/= \\x27\\1\\x27 \\x23 a = b/'\"" \
	"reads \"sed 's/ = \\(.*\\)/\\xc2\\xa0= \\xe2\\x80\\x9c\\1\\xe2\\x80\\x9d/; s/-3/−3/'\"" \
	"reads \"sed 's/ = \\(.*\\)/\\xa0= \\x93\\1\\x94 \\x23 caf\\xe9/'\"" \
	"reads \"sed 's/6500/6500K/; s/192/50 %/; s/= 60/= 060/; s/= 20/= 0x14/; s/k = 1/k = yes/'\"" \
	"rejects 's/^contrast/contrats/' 'line 13: contrats: no such control; did you mean contrast?'" \
	"rejects 's/= 60/= 101/; s/hdmi1/dp1/' 'line 13' '0 to 100' 'line 6' 'vga1 hdmi1 hdmi2'" \
	"rejects 's/= 60/= 4294967356/' 'line 13' '0 to 100'" \
	"rejects 's/= 60/= up/' 'line 13' '\"up\" is not valid'" \
	"rejects 's/= 60/= 6\\x1b0/' 'line 13' 'not plain ASCII'" \
	"rejects 's/= low/= low./' 'line 7' 'off low high auto'" \
	"rejects 's/= 60/=/' 'line 13' 'NAME = VALUE'" \
	"rejects 's/= 80/= 101/' 'line 10' '0 to 100'" \
	"rejects 's/6500/6550/' 'line 9' 'in steps of 100'" \
	"rejects 's/k = 1/k = 2/' 'line 17' '0 or 1'" \
	"rejects '17a contrast = 61' 'line 18' 'another value'" \
	"rejects '17a power_state = on' 'line 18' 'not a setting'" \
	"rejects '17a key = menu' 'line 18' 'an action'" \
	"rejects '17a serial_number = 1' 'line 18' 'only be read'" \
	"rejects '17a poll_interval_ms = 0' 'line 18' 'of the driver'" \
	"rejects '17a ../panel/mute = 0' 'line 18' 'no such control'" \
	"rejects '4s/100/0/' 'line 4' 'above 0'" \
	"rejects '2s/1/2/; 6s/.*/[picture]/' 'line 2: this is format 2'" \
	"rejects 2d 'lacks the line \"format = 1\"'" \
	"rejects 6,17d 'holds no settings'" \
	has_a_size_limit \
	rejects_what_is_no_text \
	applies_what_fits_if_forced \
	a_failure_outranks_a_difference \
	a_level_that_is_only_kept_differs \
	clears_the_way_for_the_brightness \
	saves_no_line_that_could_not_be_restored \
	saves_one_display_that_answers
