#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# probe on tcp://HOST:PORT, in a network namespace that has only loopback.
#
# Guest: host
# shellcheck disable=SC2317 # run_tests calls the tests by name

[ "$1" = --isolated ] || exec unshare --map-root-user --net --mount "$0" --isolated

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

# replace FILE LINE...: in this namespace.
replace() {
	file=$(mktemp) target=$1
	shift
	printf '%s\n' "$@" >"$file"
	mount --bind "$file" "$target"
	rm "$file"
}

is_listening() {
	[ -n "$(ss -Hltn "sport = $1")" ]
}

# serve MODEL TCP4|TCP6 ADDRESS PORT [COMMANDS]
serve() {
	emulate "$1" "${5-}" "--socket=$tmp/cable"
	background socat "$2-LISTEN:$4,bind=$3,fork" "UNIX-CONNECT:$tmp/cable"
	await is_listening "$4"
}

# finds COMPATIBLE TARGET LABEL TCP4|TCP6 ADDRESS PORT
finds() {
	serve "${1#*,}" "$4" "$5" "$6"
	run 0 serial-displayctl probe "$2"
	says out "Compatible:  $1" "attach --model $1 " "attach --permanent --label $3 --model $1 "
	! grep -i 'baud\|current-speed' "$tmp/out" "$tmp/err" || fail "it speaks of a rate"
	is "$(eval "set -- $(grep -e --permanent "$tmp/out") && shift 7 && echo \"\$1\"")" "$2"
}

# cannot_reach TARGET TEXT
cannot_reach() {
	run 1 serial-displayctl probe "$1"
	says err "cannot connect to $1: $2" "Check the address"
}

# refuses TARGET TEXT
refuses() {
	run 2 serial-displayctl probe "$1"
	says err "$2"
	run 2 serial-displayctl attach --label x --model nec,projector "$1"
	says err "$2"
}

PATH=$PATH:/sbin
ip link set lo up
replace /etc/nsswitch.conf 'hosts: files'
replace /etc/hosts '::1 lobby' '127.0.0.1 lobby'
export RESOLV_MULTI=on

run_tests 6 \
	"finds nec,np-v260x tcp://127.0.0.1:7142 display-127.0.0.1-7142 TCP4 127.0.0.1 7142" \
	"finds digitalview,dvs-1600 'tcp://[::1]:4001' display-__1-4001 TCP6 '[::1]' 4001" \
	"finds digitalview,dvs-1600 tcp://lobby:4002 display-lobby-4002 TCP4 127.0.0.1 4002" \
	"finds digitalview,dvs-1600 TCP://lobby:4003/ display-lobby-4003 TCP6 '[::1]' 4003" \
	"cannot_reach tcp://127.0.0.1:4004 'Connection refused'" \
	"cannot_reach tcp://foyer:4004 'Name or service not known'" \
	"refuses tcp://lobby '1515 for Samsung'" \
	"refuses tcp://lobby: 'not of the form'" \
	"refuses tcp://:1515 'not of the form'" \
	"refuses tcp://::1:1515 '[2001:db8::7]:1515'" \
	"refuses 'tcp://[::1:1515' 'not of the form'" \
	"refuses tcp:lobby:1515 'not of the form'" \
	"refuses telnet://lobby:23 'not of the form'" \
	"refuses tcp://lobby:0 'from 1 to 65535'" \
	"refuses tcp://lobby:65536 'from 1 to 65535'"
