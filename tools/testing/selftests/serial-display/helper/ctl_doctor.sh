#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each finding of doctor, and what other commands say about a missing driver.
#
# Guest: host
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/staged.sh
. ./staged.sh

# finds FAULT|note FINDING REMEDY [TTY]: and no other fault.
finds() {
	faults=0
	[ "$1" = note ] || faults=1
	staged $faults doctor ${4:+"$4"}
	says out "$(printf '%-7s%s' "$1" "$2")" "$3"
	is "$(grep -c ^FAULT "$tmp/out")" $faults
}

passes_a_sound_system() {
	stage_display online none
	staged 0 doctor /dev/ttyS1
	says out "ok     the driver is loaded" "ok     the udev rules" "ok     chart is online" \
		"ok     no other program" "No fault found"
}

no_display() {
	finds note "there is no display yet" "probe TTY"
}

remove_driver() {
	unload_driver
	put "$modules/modules.dep" kernel/serport.ko.xz:
}

never_installed() {
	remove_driver
	finds FAULT "the module serial-display is not installed for this kernel, $release" \
		"serial-display-dkms"
}

built_for_another_kernel() {
	remove_driver
	put lib/modules/6.1.0-old/modules.dep updates/serial-display.ko:
	finds FAULT "the module serial-display is not installed" "linux-headers-$release"
	mkdir "$root/$modules/build"
	finds FAULT "the module serial-display is not installed" "dkms autoinstall"
}

kernel_removed() {
	unload_driver
	mv "$root/$modules" "$root/lib/modules/9.9.9"
	stage_serport_built_in
	finds FAULT "the module serial-display is not installed" "If it was upgraded, reboot"
}

stage_serport_built_in() {
	put proc/tty/ldiscs 'n_tty       0' 'input       2'
}

not_loaded() {
	unload_driver
	finds note "the driver is installed, but not loaded" "modprobe serial-display"
}

another_version_loaded() {
	put sys/module/serial_display/version 0.0.1
	finds note "the loaded driver is 0.0.1" reboot
}

unsigned() {
	unload_driver
	stub modinfo :
	put sys/kernel/security/lockdown '[none] integrity confidentiality'
	staged 0 doctor
	put sys/kernel/security/lockdown 'none [integrity] confidentiality'
	finds FAULT "Secure Boot refuses the module serial-display, which is not signed" DKMS
}

key_not_enrolled() {
	unload_driver
	stub modinfo 'echo DKMS module signing key'
	put sys/module/module/parameters/sig_enforce Y
	put proc/keys '0b I------ 1 perm 1f010000 0 0 asymmetri Debian Secure Boot CA: 6c: X509.rsa'
	finds FAULT 'Secure Boot refuses the module serial-display: the key "DKMS module' \
		"mokutil --import /var/lib/dkms/mok.pub"
	put var/lib/shim-signed/mok/MOK.der
	finds FAULT "Secure Boot refuses" "mokutil --import /var/lib/shim-signed/mok/MOK.der"
	put proc/keys '0c I------ 1 perm 1f010000 0 0 asymmetri DKMS module signing key: 5a: X509.rsa'
	staged 0 doctor
}

no_serdev() {
	put "boot/config-$release" CONFIG_SERIAL_DEV_BUS=y '# CONFIG_SERIAL_DEV_CTRL_TTYPORT is not set'
	finds FAULT "the kernel lacks serdev" CONFIG_SERIAL_DEV_CTRL_TTYPORT=y
	rm -r "${root:?}/boot" "$root/sys/bus/serial"
	finds FAULT "the kernel lacks serdev" CONFIG_SERIAL_DEV_BUS=y
	stage_display online none
	finds note "the kernel lacks serdev" "Use attach"
}

no_serport() {
	sed -i /serport/d "$root/$modules/modules.dep"
	finds FAULT "the kernel lacks serport" CONFIG_SERIO_SERPORT
	stage_serport_built_in
	staged 0 doctor
}

no_serio_module() {
	sed -i /serio/d "$root/$modules/modules.dep"
	finds FAULT "the module serial-display-serio is not installed" CONFIG_SERIO
}

firmware_node_not_taken() {
	put sys/bus/serial/devices/serial0-0/modalias 'of:NbluetoothT(null)Cbrcm,bcm43438-bt'
	put sys/bus/serial/devices/serial1-0/modalias 'of:NmcuT(null)Cacme,panelCnec,projector'
	finds FAULT "the firmware has nec,projector on serial1-0" "modprobe serial-display-serdev"
	mkdir "$root/sys/module/serial_display_serdev"
	finds FAULT "the firmware has nec,projector on serial1-0" "names the property"
	mkdir "$root/sys/bus/serial/devices/serial1-0/driver"
	staged 0 doctor
}

no_udev() {
	rm "$root/run/udev/control"
	finds note "udev is not running" "Start udev"
}

no_rules() {
	rm "$root"/lib/udev/rules.d/99-*
	finds FAULT "udev lacks the rules 99-z-serial-display-backlight.rules" serial-display-tools
}

masked_rules() {
	mkdir -p "$root/etc/udev/rules.d"
	: >"$root/etc/udev/rules.d/90-serial-display.rules"
	finds FAULT "/etc/udev/rules.d/90-serial-display.rules switches" "Remove it"
}

rules_not_run() {
	stage_display online none
	rm "$root/run/udev/data/+serial-display:chart"
	finds FAULT "the udev rules have not run for chart" "udevadm trigger"
}

no_hwdb() {
	finds note "the hwdb lacks our entries" "systemd-hwdb update"
}

missing_port() {
	finds FAULT "/dev/ttyUSB0 does not exist" "Plug the adapter in" /dev/ttyUSB0
	finds FAULT "/bin/sh is not a serial port" "Name a tty" /bin/sh
}

console() {
	put sys/class/tty/console/active 'tty0 ttyS1'
	finds FAULT "/dev/ttyS1 is busy: it is the kernel's console" "console=ttyS1 off" /dev/ttyS1
	finds note "/dev/ttyS1 is busy" "console=ttyS1 off"
	put run/udev/data/c1:3 I:1 E:SERIAL_DISPLAY_ATTACH=1
	finds FAULT "/dev/ttyS1 is busy" "console=ttyS1 off"
}

# stage_process PROGRAM OPEN_FILE
stage_process() {
	put proc/77/comm "$1"
	mkdir "$root/proc/77/fd"
	ln -s "$2" "$root/proc/77/fd/3"
}

# held_by PROGRAM REMEDY
held_by() {
	stage_process "$1" /dev/ttyS1
	finds FAULT "/dev/ttyS1 is busy: $1 (process 77)" "$2" /dev/ttyS1
}

held_by_attach() {
	stage_process serial-displayc /dev/ttyS1
	staged 0 doctor /dev/ttyS1
}

adapter_taken_by_brltty() {
	stage_process brltty /dev/bus/usb/001/004
	finds note "brltty (process 77) has taken a USB device" "the package brltty"
}

# offline REASON FINDING REMEDY
offline() {
	stage_display offline "$1"
	finds FAULT "chart on serio7 is offline: $2" "$3"
}

offline_on_the_network() {
	stage_display offline silent
	put run/serial-display-ports/serio7.target tcp://lobby:7142
	finds FAULT "chart on tcp://lobby:7142 is offline" "network control"
}

connecting() {
	stage_display offline connecting
	finds note "chart on serio7 is still connecting" "Ask again"
}

wrong_connector() {
	stage_display online none
	stage_output card0-DP-1 connected
	stage_output card0-HDMI-A-1 disconnected
	put $display/connector HDMI-1
	finds FAULT "chart names the connector HDMI-1, which does not exist" "Give auto"
	put $display/connector hdmi-a-1
	finds note "chart names the connector hdmi-a-1, which has no monitor" "give DP-1"
	put $display/connector card0-DP-1
	staged 0 doctor
	says out "ok     chart belongs to the connector card0-DP-1"
}

auto_in_doubt() {
	stage_display online none SERIAL_DISPLAY_CONNECTOR=auto
	stage_output card0-DP-1 connected
	stage_output card0-DP-2 connected
	finds FAULT "auto finds no connector for chart: several outputs" "Name one"
}

permanent_attachment() {
	put etc/serial-display/chart.conf 'port = /dev/ttyS1' 'baud = 9601'
	finds FAULT "/etc/serial-display/chart.conf cannot be used" "line 2: baud is 9601"
	put etc/serial-display/chart.conf 'port = /dev/ttyUSB0'
	finds FAULT "/dev/ttyUSB0 does not exist" "Plug the adapter in"
	put etc/serial-display/chart.conf 'port = /dev/ttyS1'
	stub systemctl 'exit 1'
	finds FAULT "nothing starts /etc/serial-display/chart.conf" \
		"systemctl enable --now serial-display@chart.service"
	stub systemctl "[ \"\$*\" = 'is-enabled serial-display@chart.service' ]"
	finds FAULT "serial-display@chart.service is not running" journalctl
	stub systemctl :
	staged 0 doctor
}

# misses_the_driver STATUS ARGUMENT...
misses_the_driver() {
	remove_driver
	stub modprobe 'exit 1'
	staged "$@"
	is "$(grep -c 'the module serial-display is not installed' "$tmp/err")" 1
}

attach_passes_on_what_modprobe_says() {
	unload_driver
	stub modprobe "echo \"cannot insert \$1: Exec format error\" >&2; exit 1"
	staged 1 attach --wait /dev/ttyUSB0
	says err "cannot insert serial-display-serio: Exec format error"
}

run_tests 2 \
	passes_a_sound_system \
	no_display \
	never_installed \
	built_for_another_kernel \
	kernel_removed \
	not_loaded \
	another_version_loaded \
	unsigned \
	key_not_enrolled \
	no_serdev \
	no_serport \
	no_serio_module \
	firmware_node_not_taken \
	no_udev \
	no_rules \
	masked_rules \
	rules_not_run \
	no_hwdb \
	missing_port \
	console \
	"held_by agetty 'mask --now serial-getty@ttyS1.service'" \
	"held_by ModemManager 'disable --now ModemManager'" \
	"held_by brltty 'the package brltty'" \
	"held_by minicom 'Stop that program'" \
	held_by_attach \
	adapter_taken_by_brltty \
	"offline silent 'it is silent' 'pins 2 and 3 crossed'" \
	"offline garbled 'its answers are garbled' 'baud rate is probably wrong'" \
	"offline echo 'only its own echo' 'loopback plug'" \
	offline_on_the_network \
	connecting \
	wrong_connector \
	auto_in_doubt \
	permanent_attachment \
	"misses_the_driver 0 list" \
	"misses_the_driver 1 get chart" \
	"misses_the_driver 1 set '*' brightness=1" \
	"misses_the_driver 1 report" \
	"misses_the_driver 1 attach --wait /dev/ttyUSB0" \
	attach_passes_on_what_modprobe_says
