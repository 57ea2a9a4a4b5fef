# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
# Pieces of a QEMU command line, gathered in the array "qemu". Source common.sh
# first, and set "run" to the directory for this guest's files.

qemu=()
kernel_options=(panic=-1 mitigations=off cryptomgr.notests)
# It takes each write at once, so that the guest's clock does not run on meanwhile.
virtio_serial=virtio-serial-pci,ioeventfd=off

# own_clock SHIFT: time in the guest is the count of its instructions, at 2^SHIFT ns
# each, and skips ahead while it idles. So a busy host cannot hold the emulator up
# beyond the driver's timeouts, and waiting for those takes next to no time.
# CLOCK=host keeps the real time, and with it the second processor.
own_clock() {
	[[ ${CLOCK-} != host ]] || return 0
	# Processors would take turns, and QEMU before 8.1 lets one starve the other.
	qemu+=(-icount "shift=$1,sleep=off" -smp 1)
	# The tick keeps a skip from outrunning the bytes on a cable.
	kernel_options+=(nohz=off)
	# A kernel that expects more processors loses the interrupts that it sends itself.
	[[ ! -e $run/guest.dtb ]] || fdtget -l "$run/guest.dtb" /cpus | sed '/^cpu@0$/d; s|^|/cpus/|' |
		xargs fdtput -r "$run/guest.dtb"
}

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
	qemu+=(-initrd "$run/root.cpio" -append "console=hvc0 loglevel=$level ${kernel_options[*]} -- $*")
}

# pc_machine: begin the command line for a PC whose COM1 is the console.
pc_machine() {
	need_packages qemu-system-x86
	qemu=(qemu-system-x86_64 -M q35 -smp 2 -m 1024 -serial "file:$run/console.log"
		-device "$virtio_serial")
	own_clock 2
	add_log_port results
}

# boot_systemd IMAGE [INIT]: boot $run/root.cpio, a Debian root that has pc/selftests.service.
boot_systemd() {
	# Without norandmaps, QEMU translates each library anew for every process.
	kernel_options+=(console=ttyS0 loglevel=7 printk.devkmsg=on norandmaps no_timer_check
		"rdinit=${2:-/lib/systemd/systemd}" systemd.unit=selftests.service systemd.show_status=0)
	qemu+=(-kernel "$1" -initrd "$run/root.cpio" -append "${kernel_options[*]}")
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
