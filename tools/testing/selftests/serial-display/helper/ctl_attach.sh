#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# attach's settings, on the command line and in a file, and the file that --permanent writes.
#
# Guest: host
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/staged.sh
. ./staged.sh

conf=etc/serial-display/wall.conf
# A staged root has no network. With a model given, none is needed.
target=tcp://127.0.0.1:1515

# refuses TEXT OPTION...
refuses() {
	text=$1
	shift
	staged 2 attach "$@" /dev/ttyUSB0
	says err "$text"
}

# file_refused TEXT LINE...
file_refused() {
	text=$1
	shift
	put wall.conf "$@"
	staged 2 attach --config /wall.conf
	says err "$text"
}

# property_refused NAME=VALUE TEXT
property_refused() {
	put run/udev/data/c1:3 I:1 "E:$1"
	staged 2 attach /dev/ttyS1
	says err "$2"
}

# keeps STATUS OPTION...: attach --permanent, where systemctl only notes what it is asked.
keeps() {
	mkdir -p "$root/etc" "$root/sys/bus/serio/drivers/serial-display"
	[ -e "$root/bin/systemctl" ] || stub systemctl 'echo "$*" >>/asked'
	outcome=$1
	shift
	staged "$outcome" attach --permanent "$@"
}

settings() {
	grep -v '^#' "$root/$conf" | paste -sd '|'
}

# names LABELS OPTION...
names() {
	labels=$1
	shift
	keeps 0 --label wall "$@" $target
	is "$(sed -n 's/^Attached .* as //p' "$tmp/out" | xargs)" "$labels"
}

# takes_ids FAMILY FIRST LAST
takes_ids() {
	refuses "run from $2 to $3" --model "$1" --units $(($3 + 1))
	[ "$2" = 0 ] || refuses "run from $2 to $3" --model "$1" --units 0
	names "wall-$2 wall-$3" --model "$1" --units "$2,$3"
}

takes_128_units() {
	names "$(seq -f wall-%g 128 | xargs)" --model lg,display --units 1-128
}

a_long_label_leaves_room_for_the_address() {
	long=$(printf %063d 0)
	keeps 0 --label "$long" --units 9,10 $target
	says out " as ${long%??}-9" " as ${long%???}-10"
}

writes_enables_and_removes() {
	keeps 0 --label wall --model NEC,Projector --transmit-only --reply-timeout-ms 3500 $target
	is "$(settings)" \
		"port = $target|model = nec,projector|reply-timeout-ms = 3500|transmit-only = yes"
	is "$(cat "$root/asked")" "--quiet enable --now serial-display@wall.service"

	keeps 1 --label wall --model hatteland,scom $target
	says err "attached permanently already" "detach wall"
	grep -q nec,projector "$root/$conf"

	staged 0 detach wall
	grep -qx "disable --now serial-display@wall.service" "$root/asked"
	test ! -e "$root/$conf"
	staged 1 detach wall
	says err 'no permanent attachment is called "wall"'
}

detach_stays_in_its_directory() {
	put etc/precious.conf
	mkdir "$root/etc/serial-display"
	staged 2 detach ../precious
	test -e "$root/etc/precious.conf"
}

keeps_nothing_that_does_not_start() {
	stub systemctl 'echo Job failed.; exit 1'
	keeps 1 --label wall --model nec,projector $target
	says err "did not start" "Job failed."
	test ! -e "$root/$conf"
}

says_what_to_run_without_systemd() {
	mkdir -p "$root/etc" "$root/sys/bus/serio/drivers/serial-display"
	staged 1 attach --permanent --label wall --model nec,projector $target
	says err "serial-displayctl attach --wait --config /$conf"
	test -s "$root/$conf"
}

reads_a_file_as_people_edit_it() {
	printf '\357\273\277; wall\r\n\r\n Port="%s"\r\nPOLL_INTERVAL_MS = 0 # quiet\r\nunits=1-2' \
		$target >"$root/wall.conf"
	keeps 0 --config /wall.conf --baud 9600
	is "$(settings)" "port = $target|baud = 9600|units = 1-2|poll-interval-ms = 0"
}

run_tests 2 \
	"names 'wall-1 wall-2 wall-3 wall-7' --units 1-3,7" \
	"names 'wall-1 wall-2' --units '1, 2'" \
	"names 'helm aft-4 aft-5 wall-10' --units '0:helm 4-5:aft:hatteland,hm-20t07 010'" \
	"takes_ids samsung,mdc 0 253" \
	"takes_ids lg,display 1 1000" \
	"takes_ids nec,multisync 1 100" \
	"takes_ids philips,sicp 1 255" \
	takes_128_units \
	a_long_label_leaves_room_for_the_address \
	"refuses 'put the lower address first' --units 5-3" \
	"refuses 'is not an address' --units 1-" \
	"refuses 'is not an address' --units 1,,2" \
	"refuses 'is not an address' --units 0x10" \
	"refuses 'is not an address' --units 4294967297" \
	"refuses 'address 3 twice' --units 1-4,3" \
	"refuses 'a port takes at most 128' --units 1-129" \
	"refuses 'For another protocol, give the model' --units 16" \
	"refuses 'cannot share a line' --model hatteland,scom --units 1::nec,projector" \
	"refuses 'from 1 to 60000' --reply-timeout-ms 0" \
	"refuses 'from 1 to 60000' --reply-timeout-ms 60001" \
	"refuses 'Give --model and --baud' --transmit-only --model nec,projector" \
	"refuses 'Give --model and --baud' --transmit-only --wait" \
	"refuses 'cannot name a permanent' --permanent --label 'chart table'" \
	"property_refused SERIAL_DISPLAY_REPLY_TIMEOUT_MS=3s 'TIMEOUT_MS is \"3s\"'" \
	"property_refused SERIAL_DISPLAY_TRANSMIT_ONLY=1 'a line that only transmits'" \
	"file_refused 'names no port' 'baud = 9600'" \
	"file_refused 'line 2: speed: this is neither' 'port = /dev/ttyS1' 'speed = 9600'" \
	"file_refused 'line 2: transmit-only is \"maybe\"' 'port = /dev/ttyS1' 'transmit-only = maybe'" \
	"file_refused 'line 3: max-brightness: an earlier' port=x max-brightness=9 max_brightness=8" \
	writes_enables_and_removes \
	detach_stays_in_its_directory \
	keeps_nothing_that_does_not_start \
	says_what_to_run_without_systemd \
	reads_a_file_as_people_edit_it
