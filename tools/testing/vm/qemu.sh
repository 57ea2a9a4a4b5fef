# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Pieces of a QEMU command line, gathered in the array "qemu". Source common.sh
# first, and set "run" to the directory for this guest's files.

qemu=()

# add_log_port NAME: what the guest writes to /dev/ports/NAME goes to NAME.log.
add_log_port() {
	qemu+=(-chardev "file,id=$1,path=$run/$1.log" -device "virtserialport,chardev=$1,name=$1")
}

# add_logs DEVICE: add the virtio-serial controller of this kind, console.log for
# the kernel (console=hvc0) and results.log for the suites.
add_logs() {
	qemu+=(-device "$1" -chardev "file,id=console,path=$run/console.log"
		-device "virtconsole,chardev=console")
	add_log_port results
}

# add_cable NAME: a null-modem cable from the chardev NAME, which the caller gives
# to a UART, to the guest's /dev/ports/NAME.
add_cable() {
	local cable=$run/cables/$1

	mkdir -p "$run/cables"
	rm -f "$cable".*
	mkfifo "$cable.in" "$cable.out"
	ln -s "$1.out" "$cable.far.in"
	ln -s "$1.in" "$cable.far.out"
	qemu+=(-chardev "pipe,id=$1,path=$cable" -chardev "pipe,id=$1-far,path=$cable.far"
		-device "virtserialport,chardev=$1-far,name=$1")
}

# add_uarts COUNT: the UARTs of virt.dtsi, uart0 (the PL011) and up to four on PCI.
add_uarts() {
	local i

	add_cable uart0
	qemu+=(-serial chardev:uart0)
	for ((i = 1; i < $1; i++)); do
		add_cable "uart$i"
		qemu+=(-device "pci-serial,addr=$((4 + i)),chardev=uart$i")
	done
}

# virt_machine KERNEL FRAGMENT...: begin the command line for QEMU's virt board,
# with these fragments in its device tree.
virt_machine() {
	local kernel

	kernel=$("$vm/fetch-kernel.sh" "$1")
	need_packages qemu-system-arm
	if [[ $(<"$kernel/arch") == armhf ]]; then
		qemu=(qemu-system-arm -M "virt,highmem=off" -cpu cortex-a15)
	else
		qemu=(qemu-system-aarch64 -M virt -cpu cortex-a57)
	fi
	qemu+=(-smp 2 -m 1024)
	"${qemu[@]}" -nodefaults -display none -M "dumpdtb=$run/board.dtb" 2>/dev/null
	"$vm/build-dtb.sh" "$run/guest.dtb" "$run/board.dtb" "$vm/virt.dtsi" "${@:2}"
	qemu+=(-kernel "$kernel/vmlinuz" -dtb "$run/guest.dtb")
}

# boot_initramfs [--quiet] COMMAND...: boot $run/root.cpio, whose /init runs COMMAND.
boot_initramfs() {
	local level=7

	if [[ $1 == --quiet ]]; then
		level=3
		shift
	fi
	qemu+=(-initrd "$run/root.cpio" -append
		"console=hvc0 loglevel=$level panic=-1 mitigations=off cryptomgr.notests -- $*")
}

# run_qemu SECONDS: run the guest, showing its results as they come. One that is
# still running after that time, or TIMEOUT, is ended and leaves the file "hung".
run_qemu() {
	local wrapper pid status=0

	read -ra wrapper <<<"${QEMU_WRAPPER-}"
	: >"$run/results.log"
	"${wrapper[@]}" timeout --foreground -k 10 "${TIMEOUT:-$1}" \
		"${qemu[@]}" -nodefaults -display none -no-reboot </dev/null &
	pid=$!
	tail -n +1 -s 0.2 -f --pid "$pid" "$run/results.log" 2>/dev/null |
		{ grep --line-buffered -aE '^[^ ]+: (not )?ok ' || true; }
	wait "$pid" || status=$?
	case $status in
	0) ;;
	124 | 137) touch "$run/hung" ;;
	*) die "QEMU failed with status $status" ;;
	esac
}
