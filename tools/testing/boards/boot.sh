# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Boot Debian's arm64 kernel on one of QEMU's real boards. These have no virtio,
# so the emulators run on the host. Source common.sh first, and set "work".

boards=$top/tools/testing/boards
# shellcheck source=tools/testing/boards/trees.sh
. "$boards/trees.sh"
# shellcheck source=tools/testing/checks.sh
. "$top/tools/testing/checks.sh"

need_packages cpio device-tree-compiler kmod make
kernel=$("$vm/fetch-kernel.sh" 6.12)
qemu=$("$boards/fetch-qemu.sh")
emulator=$build/emulator/display-emulator
toolchain "$(dpkg --print-architecture)"
make -s -C "$top/tools/testing/emulator" O="$build/emulator" -j "$(nproc)"
mkdir -p "$work"

# check_if_wanted TEST [ARGUMENT...]: each has the directory $run.
check_if_wanted() {
	local run prefix prefixes

	read -ra prefixes <<<"${ONLY-}"
	for prefix in "${prefixes[@]:-}"; do
		[[ $1 == "$prefix"* ]] || continue
		run=$work/$1
		rm -rf "$run"
		mkdir "$run"
		check "$@"
		return
	done
}

# new_root DIRECTORY: an empty one, with a merged /usr.
new_root() {
	rm -rf "$1"
	mkdir -p "$1"/usr/{bin,lib,sbin}
	ln -s usr/{bin,lib,sbin} "$1"
}

# pack_root DIRECTORY: with busybox as its init, as DIRECTORY.cpio.
pack_root() {
	cp -r "$boards/skeleton/." "$1"
	ln -sf ../bin/busybox "$1/usr/sbin/init"
	"$vm/build-initramfs.sh" arm64 "$1"
}

# use_tree BOARD OVERLAY [PARAMETER...]
use_tree() {
	apply_overlay "$run/tree.dtb" "$(find -L "$kernel/usr/lib" -name "$1.dtb" -print -quit)" "${@:2}"
}

# emulate PORT MODEL [COMMANDS]: until the test ends. The ports are "display" and "spare".
emulate() {
	# The name of a socket has to be short.
	sockets=${sockets:-$(mktemp -d)}
	trap stop_emulators EXIT
	# A busy host can stall the guest between two bytes, which a real UART would not.
	"$emulator" --model "$2" --run "${3-}" --run 'set frame_timeout_ms 400' --log "$run/$1.log" \
		--control "$sockets/$1.control" --socket "$sockets/$1" --background
}

stop_emulators() {
	local socket

	for socket in "$sockets"/*.control; do
		"$emulator" --control "$socket" --send quit
	done
	rm -rf "$sockets"
}

# answers PORT COMMAND ANSWER
answers() {
	[[ $("$emulator" --control "$sockets/$1.control" --send "$2") == "$3" ]]
}

# QEMU's Pi lacks the HDMI blocks, and of the PL011s it has only the first.
fit_tree_to_raspi4b() {
	local node

	for node in interrupt-controller@7ef00100 i2c@7ef04500 i2c@7ef09500 clock@7ef00000 \
		serial@7e201000; do
		fdtput -t s "$run/tree.dtb" "/soc/$node" status disabled
	done
	fdtput -t x "$run/tree.dtb" "$(uart_of_display "$run/tree.dtb")" reg 7e201000 200
}

# Not every board can power off, so QEMU's monitor is told. It ends when QEMU does.
quit_when_checked() {
	set +x
	until grep -qs '^check: exit' "$run/console.log"; do
		sleep 0.5
		echo
	done
	echo quit
}

# boot MACHINE ROOT: the guest runs the commands on standard input, and all must succeed.
boot() {
	local wrapper console options spare=null
	local display=unix:$sockets/display log=file:$run/console.log

	[[ ! -e $sockets/spare ]] || spare=unix:$sockets/spare
	if [[ $1 == raspi4b ]]; then
		fit_tree_to_raspi4b
		console=ttyS1,230400
		options=(-serial "$display" -serial "$log" -D "$run/trace" -trace pl011_write
			-trace pl011_baudrate_change)
	else
		console=ttymxc1
		options=(-m 1G -serial "$spare" -serial "$log" -serial "$display")
	fi
	cat >"$run/commands"
	(cd "$run" && cat "$2.cpio" && cpio --quiet -o -H newc <<<commands) >"$run/root.cpio"

	read -ra wrapper <<<"${QEMU_WRAPPER-}"
	# A backported QEMU must not load the installed one's modules.
	QEMU_MODULE_DIR=/nonexistent "${wrapper[@]}" timeout --foreground -k 10 "${TIMEOUT:-280}" \
		"$qemu" -M "$1" "${options[@]}" -audio none -nic none -display none -no-reboot \
		-monitor stdio -kernel "$kernel/vmlinuz" -dtb "$run/tree.dtb" -initrd "$run/root.cpio" \
		-append "console=$console panic=-1 mitigations=off cryptomgr.notests rdinit=/sbin/init" \
		< <(quit_when_checked) >/dev/null || true
	rm "$run/root.cpio"

	tail -n 25 "$run/console.log"
	grep -aq '^check: exit 0' "$run/console.log"
	# QEMU's boards are incomplete, and their own drivers complain of that before init.
	[[ $(sed -n '/Run .* as init process/,$p' "$run/console.log" |
		grep -acE 'WARNING:|BUG:|Oops|Call trace:') == 0 ]]
}
