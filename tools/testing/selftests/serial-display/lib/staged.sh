# shellcheck shell=sh disable=SC2154
# For tests of what serial-displayctl makes of a system. Each gets a root of its own, in
# which /proc, /sys and /lib/modules are plain directories and other programs are stubs.

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

release=$(uname -r)
modules=lib/modules/$release
tty=sys/devices/uart/tty/ttyS1

# put FILE [LINE...]: in the root.
put() {
	file=$root/$1
	shift
	mkdir -p "${file%/*}"
	printf '%s\n' "$@" >"$file"
}

# put_link LINK TARGET: relative, as in sysfs.
put_link() {
	mkdir -p "$root/${1%/*}" "$root/$2"
	ln -sr "$root/$2" "$root/$1"
}

# stub PROGRAM SCRIPT
stub() {
	put "bin/$1" '#!/bin/sh' "$2"
	chmod +x "$root/bin/$1"
}

# Each test starts with a system in good order, a free /dev/ttyS1 and no display.
setup() {
	root=$tmp/root program=$(command -v serial-displayctl)
	mkdir -p "$root/bin" "$root/sys/bus/serial" "$root/sys/class/serial-display"
	cp "$program" /bin/sh "$root/bin"
	ldd "$program" /bin/sh | grep -o '/[^ ]* (' | cut -d ' ' -f 1 | sort -u |
		xargs cp --parents -t "$root"

	put "$modules/modules.dep" kernel/serport.ko.xz: updates/serial-display.ko: \
		'updates/serial-display-serio.ko: updates/serial-display.ko'
	put sys/module/serial_display/version "$(serial-displayctl --version | cut -d ' ' -f 2)"
	put run/udev/control
	put lib/udev/rules.d/90-serial-display.rules '# rules'
	put lib/udev/rules.d/99-z-serial-display-backlight.rules '# rules'

	# Newer libudev opens files through /proc/self/fd.
	put_link proc/self real-proc/self

	put dev/ttyS1
	mkdir "$root/dev/pts"
	ln -s pts/ptmx "$root/dev"
	put $tty/uevent MAJOR=1 MINOR=3 DEVNAME=ttyS1
	put_link $tty/subsystem sys/class/tty
	put_link $tty/device sys/devices/uart
	put_link sys/class/tty/ttyS1 $tty
	put_link sys/dev/char/1:3 $tty
}

unload_driver() {
	rm -r "$root/sys/module/serial_display" "$root/sys/class/serial-display"
}

# stage_display STATE OFFLINE_REASON [UDEV_PROPERTY]: a display called chart, in $display.
stage_display() {
	display=sys/devices/serio7/serial-display/chart
	put sys/devices/serio7/uevent
	put $display/uevent
	put $display/state "$1"
	put $display/offline_reason "$2"
	put $display/protocol nec
	put $display/model nec,np-v260x
	put $display/connector none
	put_link $display/subsystem sys/class/serial-display
	put_link $display/device sys/devices/serio7
	put_link sys/class/serial-display/chart $display
	put run/udev/data/+serial-display:chart I:1 E:SERIAL_DISPLAY_MODEL=nec,np-v260x ${3:+"E:$3"}
}

# stage_output NAME STATUS [EDID_NAME EDID_SERIAL_NUMBER]
stage_output() {
	put "sys/class/drm/$1/status" "$2"
	[ $# -gt 2 ] || return 0
	{
		head -c 72 /dev/zero
		printf '\0\0\0\374\0%-13.13s\0\0\0\377\0%-13.13s' "$3
" "$4
"
		head -c 20 /dev/zero
	} >"$root/sys/class/drm/$1/edid"
}

# staged STATUS ARGUMENT...: run serial-displayctl there, with /dev/null as the port.
staged() {
	outcome=$1
	shift
	# shellcheck disable=SC2016 # the inner shell expands these
	run "$outcome" unshare --map-root-user --mount --net sh -ec '
		mount --bind /dev/null "$0/dev/ttyS1"
		mount -t devpts devpts "$0/dev/pts"
		mount --rbind /proc "$0/real-proc"
		export SYSTEMD_DEVICE_VERIFY_SYSFS=0 PATH=/bin
		exec /usr/sbin/chroot "$0" serial-displayctl "$@"' "$root" "$@"
}
