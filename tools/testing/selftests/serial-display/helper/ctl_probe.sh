#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# serial-displayctl probe, against the emulator on a pty.
#
# Guest: host
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

# probe STATUS [OPTION...]: whatever the outcome, port and display stay as they were.
probe() {
	outcome=$1
	shift
	stty -F "$tmp/tty" 1200 cstopb ixon
	settings=$(stty -F "$tmp/tty" -g) state=$(emu dump)
	run "$outcome" serial-displayctl probe "$@" "$tmp/tty"
	is "$(stty -F "$tmp/tty" -g)" "$settings"
	is "$(emu dump)" "$state"
	is "$(emu count stored)" 0
	is "$(emu count changes)" 0
}

# finds COMPATIBLE BAUD [COMMANDS]
finds() {
	emulate "${1#*,}" "set baud $2; ${3-}"
	probe 0
	says out "Compatible:  $1" "Baud rate:   $2" \
		"compatible = \"$1\";" "current-speed = <$2>;" \
		"serial-displayctl attach --baud $2 --model $1 $tmp/tty" \
		"serial-displayctl attach --permanent --label display-tty --baud $2 --model $1 $tmp/tty"
	says err "at $2 baud"
}

# names_the_family MODEL COMPATIBLE PRODUCT_ID
names_the_family() {
	emulate "$1" "set product_id $3"
	probe 0
	says out "Compatible:  $2" "Product ID:  $3" "not known"
}

# finds_a_nameless MODEL COMPATIBLE [COMMANDS]
finds_a_nameless() {
	emulate "$1" "${3-}"
	probe 0
	says out "Compatible:  $2" "Product ID:  (not reported)" "not known"
}

# finds_in_standby MODEL COMPATIBLE
finds_in_standby() {
	emulate "$1" "set power_state standby; set in_standby refuse"
	probe 0
	says out "Compatible:  $2" "It is in standby"
}

# names MODEL COMPATIBLE PRODUCT_ID PROTOCOL
names() {
	emulate "$1" "set product_id $3"
	probe 0 --protocol "$4"
	says out "Compatible:  $2"
}

# finds_units MODEL ON_THE_LINE FOUND [OPTION...]
finds_units() {
	emulate "${1#*,}" "units $2"
	units=$(for id in $3; do printf '%s::%s\n' "$id" "$1"; done | xargs)
	shift 3
	probe 0 "$@"
	says out "--units '$units'" "reg = <${units%%:*}>;"
}

keeps_the_gap_of_a_multisync() {
	emulate me651
	probe 0
	is "$(emu count gap_violations)" 0
}

# suggests_a_connector STATUS_OF_THE_SECOND_OUTPUT SUGGESTIONS
suggests_a_connector() {
	mkdir -p "$tmp/class/drm/card0-HDMI-A-1" "$tmp/class/drm/card0-DP-1"
	echo connected >"$tmp/class/drm/card0-HDMI-A-1/status"
	echo "$1" >"$tmp/class/drm/card0-DP-1/status"
	emulate dvs-1600
	run 0 unshare --map-root-user --mount sh -c \
		"mount --bind $tmp/class /sys/class && serial-displayctl probe $tmp/tty"
	is "$(grep -c 'on HDMI-A-1, add --connector auto' "$tmp/out")" "$2"
}

# finds_a_bus ECHO
finds_a_bus() {
	emulate hm-20t07 "units 0,3,15; @3 model series-1; set echo $1"
	probe 0
	says out 'compatible = "hatteland,scom";' 'display@f {' 'reg = <15>;' \
		"--units '0::hatteland,hm-20t07 3::hatteland,series-1 15::hatteland,hm-20t07'"
}

a_board_that_answers_hears_no_other_family() {
	emulate 41780
	probe 0
	! grep -E ' (05 01|04 01|01 30|6b 61|aa 11|07 ff|00 bf|00 88) ' "$tmp/log" || fail "it did"
}

finds_an_unusual_rate_when_told() {
	emulate dvs-1600 "set baud 19200"
	probe 0 --baud 19200
	says out "Compatible:  digitalview,dvs-1600" "Baud rate:   19200"
}

tries_only_the_named_protocol() {
	emulate np-v260x
	probe 0 --protocol nec
	is "$(cat "$tmp/err")" "Trying nec at 38400 baud"
}

# keeps_hostile_text_off_the_terminal MODEL
keeps_hostile_text_off_the_terminal() {
	emulate "$1" hostile
	probe 0
	says out "Product ID:  4"
	is "$(tr -d '\t\n -~' <"$tmp/out")" ""
	! grep -q '^EVIL' "$tmp/out" || fail "the display began a line of its own"
}

# reports_silence MODEL COMMANDS
reports_silence() {
	emulate "$1" "$2"
	probe 1
	says err "no answer on $tmp/tty" "pins 2 and 3 crossed"
	is "$(cat "$tmp/out")" ""
}

# ctl_probe_safety judges the greetings. Two rounds of each family, then NEC's other rates.
sends_nothing_but_the_greetings() {
	emulate dvs-1600 "set baud 300"
	probe 1
	await emu_is "count junk" $((2 * (11 + 9 + 15 + 27 + 15 + 7 + 7) + 2 * (8 + 8 + 6 + 7)))
}

reports_a_loopback_plug() {
	emulate dvs-1600 "set baud 300; set echo 1"
	probe 1
	says err "returns what is sent" "Remove the loopback plug"
}

reports_garbage() {
	emulate dvs-1600 "set baud 115200; power off; flood 600000"
	probe 1
	says err "no answer in a known protocol" "baud rate is probably wrong" "--baud"
	! grep -i 'cable\|pins' "$tmp/err" || fail "it blames the cable"
}

reports_a_locked_port() {
	emulate dvs-1600
	run 1 flock "$tmp/tty" serial-displayctl probe "$tmp/tty"
	says err "is busy" "Stop that program"
	is "$(cat "$tmp/log")" ""
}

restores_the_port_when_interrupted() {
	emulate dvs-1600 "power off"
	settings=$(stty -F "$tmp/tty" -g)
	background serial-displayctl probe --protocol nec "$tmp/tty"
	await test -s "$tmp/log"
	kill "$pid"
	finish "$pid"
	is "$status" 143
	is "$(stty -F "$tmp/tty" -g)" "$settings"
	emu power on
	probe 0
}

reports_a_port_that_goes_away() {
	emulate dvs-1600 "power off"
	background serial-displayctl probe "$tmp/tty" 2>"$tmp/err"
	await test -s "$tmp/log"
	stop_emulator
	finish "$pid"
	is "$status" 1
	says err "has gone away"
}

run_tests 24 \
	"reports_silence dvs-1600 'power off'" \
	"reports_silence dvs-1600 'set acknowledge 0'" \
	"reports_silence 41780 'set acknowledge 0'" \
	sends_nothing_but_the_greetings \
	reports_a_loopback_plug \
	reports_garbage \
	"reports_silence dm55e 'units 5'" \
	"finds nec,np-v260x 115200" \
	"finds nec,np-v260x 4800" \
	"finds nec,np-v260x 9600" \
	"finds nec,np-v260x 19200" \
	"finds nec,np-v260x 38400" \
	"finds nec,np-v260x 38400 'set power_state standby'" \
	"finds hatteland,hm-20t07 9600" \
	"finds hatteland,series-1 9600" \
	"finds digitalview,dvs-1600 2400" \
	"finds digitalview,dvs-1600 9600" \
	"finds digitalview,dvs-1600 2400 'fault drop-request count=1'" \
	"finds digitalview,dvs-1600 2400 'fault bytewise rate=100'" \
	"finds digitalview,41780 2400" \
	"finds digitalview,41780 9600" \
	"finds digitalview,41780 9600 'set availability none'" \
	"finds digitalview,41780 9600 'set availability none; set unacknowledged echo'" \
	"finds digitalview,dvs-1600 2400 'set availability byte'" \
	"finds digitalview,alr-1400 2400" \
	"finds digitalview,alr-1920 2400" \
	"finds digitalview,svx-4096 9600" \
	"finds digitalview,sp-1920 9600" \
	"finds chassis-plans,cpx2-173 2400" \
	"finds chassis-plans,cpx2-173 2400 'set product_id 41714'" \
	"finds chassis-plans,cpx2-173-sdi 2400" \
	"finds samsung,dm55e 9600" \
	"finds samsung,qm55b-t 9600" \
	"finds lg,75uh5f-h 9600" \
	"finds lg,75uh5f-h 9600 'set id_digits 3'" \
	"finds lg,75uh5f-h 9600 'set id_digits 1; set echoes 1'" \
	"finds nec,x841uhd 9600" \
	"finds nec,me651 9600 'set latency_ms 150'" \
	"finds philips,bdl3550q 9600" \
	"finds philips,bdl3550q 9600 'set group_byte 0'" \
	"finds samsung,dm55e 9600 'set latency_ms 250'" \
	"finds lg,75uh5f-h 9600 'set latency_ms 400'" \
	"finds_a_nameless 70ul3e lg,display" \
	"finds_a_nameless lg-old-tv lg,display 'set lacks_silently 1'" \
	"finds_a_nameless sicp-1.7 philips,sicp" \
	"finds_in_standby dm55e samsung,mdc" \
	"finds_in_standby 75uh5f-h lg,display" \
	"finds_in_standby bdl3550q philips,sicp" \
	"names jh-19t14 hatteland,series-1 JH15T17 scom" \
	"names jh-19t14 hatteland,series-1 'JH\\x2019T14\\x20MMD' scom" \
	"names jh-19t14 hatteland,series-1 JH20T17 scom" \
	"names jh-19t14 hatteland,series-1 JH22T11 scom" \
	"names jh-19t14 hatteland,series-1 JH23T14 scom" \
	"names dm55e samsung,dm55e LH55DMEPLGA mdc" \
	"names qm55b-t samsung,qm55b-t LH55QMBTBGC mdc" \
	"names bdl3550q philips,bdl3550q 65BDL3550Q/00 sicp" \
	"names_the_family mdc-unknown samsung,mdc ZZ99X" \
	"names_the_family lg-unknown lg,display 99ZZ9Z-B" \
	"names_the_family multisync-unknown nec,multisync Z999Q" \
	"names_the_family sicp-unknown philips,sicp 99BDL9999Z" \
	"names_the_family dv-unknown digitalview,controller 41999" \
	"names_the_family mpc-mi19 hatteland,scom MI19" \
	"names_the_family nec-newer nec,projector PA550W" \
	"finds_a_bus 0" \
	"finds_a_bus 1" \
	"finds_units samsung,dm55e 1 1" \
	"finds_units samsung,dm55e 0-2,4 '0 1 2'" \
	"finds_units lg,75uh5f-h 1-3 '1 2 3'" \
	"finds_units philips,bdl3550q 1,2 '1 2'" \
	"finds_units lg,75uh5f-h 998,1000 '998 1000' --protocol lg --id 997-1000" \
	"finds_units nec,me651 1,3 '1 3' --protocol multisync --id 1-3" \
	keeps_the_gap_of_a_multisync \
	"suggests_a_connector disconnected 1" \
	"suggests_a_connector connected 0" \
	"keeps_hostile_text_off_the_terminal dm55e" \
	"keeps_hostile_text_off_the_terminal 75uh5f-h" \
	"keeps_hostile_text_off_the_terminal hm-20t07" \
	"keeps_hostile_text_off_the_terminal np-v260x" \
	a_board_that_answers_hears_no_other_family \
	finds_an_unusual_rate_when_told \
	tries_only_the_named_protocol \
	reports_a_locked_port \
	restores_the_port_when_interrupted \
	reports_a_port_that_goes_away
