#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# serial-displayctl's help, and what it says about a wrong command line.
#
# Guest: host
# Files: kernel/version.h
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

# documents COMMAND
documents() {
	run 0 serial-displayctl --help
	says out "  $1 "
	run 0 serial-displayctl "$1" --help
	says out "Usage: serial-displayctl $1"

	sed 's/\\-/-/g' ../usr/share/man/man8/serial-displayctl.8 >"$tmp/err"
	says err ".SS $1"
	grep -o -- '--[a-z-]*' "$tmp/out" | while read -r option; do
		says err "$option"
	done
}

tells_its_version() {
	run 0 serial-displayctl --version
	is "$(cat "$tmp/out")" "serial-displayctl $(sed -n 's/.*VERSION.*"\(.*\)"/\1/p' version.h)"
}

# refuses TEXT ARGUMENT...
refuses() {
	text=$1
	shift
	run 2 serial-displayctl "$@"
	says err "$text"
	is "$(cat "$tmp/out")" ""
}

# attach_refuses TEXT OPTION...: before it looks at the port.
attach_refuses() {
	text=$1
	shift
	refuses "$text" attach "$@" "$tmp/missing"
}

refuses_a_plain_file() {
	echo precious >"$tmp/file"
	refuses "not a serial port" probe "$tmp/file"
	is "$(cat "$tmp/file")" precious
}

reports_a_missing_port() {
	run 1 serial-displayctl probe "$tmp/missing"
	says err "does not exist" "serial-displayctl list"
}

# reports_a_missing_display COMMAND
reports_a_missing_display() {
	run 1 serial-displayctl "$1" no-such-display
	says err 'no display called "no-such-display"' "serial-displayctl list"
}

run_tests 1 \
	"documents list" \
	"documents get" \
	"documents set" \
	"documents watch" \
	"documents save" \
	"documents restore" \
	tells_its_version \
	"documents probe" \
	"documents attach" \
	"documents detach" \
	"documents doctor" \
	"documents identify" \
	"documents report" \
	"refuses Usage:" \
	"refuses 'unknown command' unplug" \
	"refuses 'unknown option --yaml' list --yaml" \
	"refuses 'unexpected argument panel' list panel" \
	"refuses 'unknown option -x' list --json -xy" \
	"refuses 'name a display' get" \
	"refuses 'what to set' set panel" \
	"refuses 'write CONTROL=VALUE' set panel contrast 50" \
	"refuses 'write CONTROL=VALUE' set panel contrast=" \
	"refuses 'unexpected argument two' save one two" \
	"refuses 'and a file' restore panel.conf" \
	"refuses 'name a serial port' probe" \
	"refuses 'unexpected argument two' probe one two" \
	"refuses 'a value must follow --baud' probe --baud" \
	"refuses 'unknown option -x' probe -xy tty" \
	"refuses 'sicp         for philips,sicp' probe --protocol ddc tty" \
	"refuses '--id needs --protocol' probe --id 2 tty" \
	"refuses 'have no ID' probe --protocol nec --id 2 tty" \
	"refuses 'from 1 to 100' probe --protocol multisync --id 101 tty" \
	"refuses 'from 5 to 253' probe --protocol mdc --id 5-4 tty" \
	"refuses 'at most 128' probe --protocol lg --id 1-129 tty" \
	"attach_refuses 'standard rate' --baud 2401" \
	"attach_refuses 'whole number' --baud 9600baud" \
	"attach_refuses 'whole number' --default-brightness -1" \
	"attach_refuses 'is not a model' --model dvs-1700" \
	"attach_refuses '  digitalview,dvs-1600' --model digitalview,dvs-1700" \
	"attach_refuses 'several models' --model cpx2" \
	"attach_refuses 'from 1 to 1000' --units 0 --model 70UL3E" \
	"attach_refuses 'cannot share a line' --units '1::me651 2::bdl3550q'" \
	"attach_refuses 'cannot be a display' --label a/b" \
	"attach_refuses 'cannot be a display' --label .." \
	"attach_refuses '--label is empty' --label ' '" \
	"attach_refuses 'given twice' --units 0 --units 1" \
	"attach_refuses 'from 0 to 15' --units '0 16'" \
	"attach_refuses 'address 3 twice' --units '3 4 3'" \
	"attach_refuses 'have no address' --units 0 --model nec,np-v260x" \
	"attach_refuses 'have no address' --units 0:a:digitalview,41780" \
	"attach_refuses 'give black-level' --brightness-source lamp" \
	refuses_a_plain_file \
	reports_a_missing_port \
	"reports_a_missing_display identify" \
	"reports_a_missing_display watch" \
	"reports_a_missing_display report"
