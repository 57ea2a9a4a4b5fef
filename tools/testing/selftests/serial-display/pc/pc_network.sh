#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Displays behind Debian's ser2net, on loopback.
#
# Guest: pc
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

# serve ADDRESS PORT BAUD: the emulator's pty. The process is $server.
serve() {
	cat >"$tmp/ser2net.yaml" <<-END
		connection: &display
		  accepter: tcp,$1,$2
		  connector: serialdev,$tmp/tty,${3}n81,local
	END
	background ser2net -n -u -c "$tmp/ser2net.yaml"
	server=$pid
	wait_until grep -q ":$(printf %04X "$2") 0*:0000 0A" /proc/net/tcp /proc/net/tcp6 && return
	# With no port to serve, it ignores SIGTERM.
	kill -KILL "$server"
	fail "ser2net does not listen"
}

teardown() {
	for label in foyer lobby; do
		[ ! -e /etc/serial-display/$label.conf ] || serial-displayctl detach $label
	done
}

# The guest has booted with this attachment, and with nothing listening.
a_chain_is_attached_at_boot() {
	await test -e /sys/class/backlight/foyer-7
	is "$(systemctl show --property=NRestarts --value serial-display@foyer.service)" 0
	emulate qm55b-t "units 1,7"
	serve 127.0.0.1 1515 9600
	use foyer-1 && await file_is "$display/state" online
	use foyer-7 && await file_is "$display/state" online
	restored
	run 0 serial-displayctl set foyer-7 brightness=17
	is "$(emu @7 get backlight)" 17
	[ "$(emu @1 get backlight)" != 17 ] || fail "its neighbour has the level too"
}

outlasts_its_server() {
	use display-localhost-4001
	emulate dvs-1600
	background serial-displayctl attach --model digitalview,dvs-1600 --poll-interval-ms 300 \
		tcp://localhost:4001 2>"$tmp/messages"
	attacher=$pid
	await test -e "$backlight"
	is "$(cat "$display/state")" offline
	run 0 serial-displayctl list
	says out "Port:       tcp://localhost:4001"

	serve 127.0.0.1 4001 2400
	await file_is "$display/state" online
	restored
	echo 40 >"$backlight/brightness"
	await emu_is "get backlight" 40

	kill "$server"
	finish "$server"
	await file_is "$display/state" offline
	run 1 sh -c "echo 1 >$display/auto_setup"
	emu "power off; power on defaults"
	serve 127.0.0.1 4001 2400
	await emu_is "get backlight" 40
	is "$(emu count auto_setup)" 0
	is "$(grep -c ': connected to' "$tmp/messages")" 2
	detach
}

the_command_that_probe_prints_attaches_for_good() {
	use lobby
	emulate np-v260x
	serve ::1 7142 38400
	run 0 serial-displayctl probe 'tcp://[::1]:7142'
	eval "run 0 $(sed -n 's/--permanent --label [^ ]*/--permanent --label lobby/p' "$tmp/out")"
	test -e "$display"
	identified nec,np-v260x
	run 0 systemctl show --property=Wants multi-user.target
	says out serial-display@lobby.service

	# Other suites' displays come and go meanwhile, and may be at fault.
	serial-displayctl doctor >"$tmp/out" || true
	says out "ok     the driver is loaded" "ok     the kernel has serdev" \
		"ok     the kernel has serport" "ok     the udev rules" "ok     the hwdb" \
		"ok     /etc/serial-display/lobby.conf attaches" "ok     lobby is online"

	run 0 serial-displayctl detach lobby
	test ! -e "$display"
	test ! -L /etc/systemd/system/multi-user.target.wants/serial-display@lobby.service
}

keeps_nothing_that_the_driver_refuses() {
	run 1 serial-displayctl attach --permanent --label lobby --model nec,np-v260x \
		--default-brightness 101 tcp://127.0.0.1:4002
	says err "did not start"
	test ! -e /etc/serial-display/lobby.conf
}

# An installer would have written this.
printf '%s localhost\n' ::1 127.0.0.1 >/etc/hosts

# ser2net resolves no address, not even a number, on a machine with only 127.0.0.1 and ::1.
mkdir -p /run/systemd/network
printf '%s\n' '[Match]' Name=lo '[Network]' Address=127.0.0.2/8 Address=fd00::1/128 \
	>/run/systemd/network/lo.network
systemctl start systemd-networkd
await grep -q ^fd00 /proc/net/if_inet6
await grep -qF 127.0.0.2 /proc/net/fib_trie

run_tests 1 \
	a_chain_is_attached_at_boot \
	outlasts_its_server \
	the_command_that_probe_prints_attaches_for_good \
	keeps_nothing_that_the_driver_refuses
