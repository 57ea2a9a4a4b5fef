#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: [ONLY="PREFIX..."] images.sh
#
# Build what the Buildroot and Yocto recipes name, and boot it under busybox's
# init on the i.MX 8M Plus EVK. Debian has no eudev. In its place runs the program
# that it was forked from, systemd's udevd, with no systemd.
# shellcheck disable=SC2317 # check calls the tests by name

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"
work=$build/images
# shellcheck source=tools/testing/boards/boot.sh
. "$top/tools/testing/boards/boot.sh"

fetch_udev() {
	local packages

	refresh_lists arm64
	mapfile -t packages < <(private_apt arm64 apt-get -s --no-install-recommends install udev |
		awk '$1 == "Inst" && $2 ~ /^(lib|zlib)/ { print $2 }')
	unpack arm64 udev libudev-dev "${packages[@]}" "$1"
}

# copy_into ROOT DIRECTORY [TAR-ARGUMENT...]
copy_into() {
	tar -C "$2" -c "${@:3}" . | tar -C "$1" -x --keep-directory-symlink
}

add_udev() {
	local rules

	copy_into "$1" "$udev" --exclude={./etc,share,include,gconv,hwdb.d,'*.rules'}
	for rules in 50-udev-default.rules 80-drivers.rules; do
		find "$udev" -name $rules -exec cp -t "$1/lib/udev/rules.d" {} +
	done
}

# The kernel's own modules that the driver needs, then depmod.
finish_root() {
	local names

	mapfile -t names < <(find "$1/usr/lib/modules" -name '*.ko' -exec modinfo -F depends {} + |
		tr , '\n' | grep -v -e '^serial-display' -e '^$')
	"$vm/install-modules.sh" 6.12 "$1" "${names[@]}"
	pack_root "$1"
}

# buildroot TARGET-DIRECTORY [OPTION=y]
buildroot() {
	new_root "$1"
	make -j "$(nproc)" -f "$boards/buildroot.mk" BR2_EXTERNAL="$top/tools/packaging/buildroot" \
		BUILD_DIR="$work/buildroot" TARGET_DIR="$1" LINUX_DIR="$kernel/build" \
		LINUX_MAKE_FLAGS="${kernel_flags[*]} DEPMOD=true" \
		TARGET_CONFIGURE_OPTS="${tools_flags[*]}" "${@:2}"
}

builds_for_buildroot() {
	rm -rf "$work/buildroot"
	buildroot "$work/busybox"
	[[ ! -e $work/busybox/usr/bin/serial-displayctl ]]
	finish_root "$work/busybox"

	buildroot "$work/eudev" BR2_PACKAGE_SERIAL_DISPLAY_TOOLS=y
	add_udev "$work/eudev"
	finish_root "$work/eudev"
}

builds_for_yocto() {
	local recipe

	new_root "$work/yocto"
	for recipe in serial-display-tools serial-display; do
		env "${tools_flags[@]}" KERNEL_FLAGS="${kernel_flags[*]}" KERNEL_VERSION="$release" \
			STAGING_KERNEL_DIR="$(echo "$kernel"/usr/src/*-common)" \
			STAGING_KERNEL_BUILDDIR="$kernel/build" \
			"$boards/bitbake.sh" "$top/tools/packaging/meta-serial-display" $recipe "$run/$recipe"
		copy_into "$work/yocto" "$run/$recipe/image"
	done
	add_udev "$work/yocto"
	finish_root "$work/yocto"
}

boots_without_udev() {
	use_tree imx8mp-evk "$top/dts/imx8mp-evk.dtso"
	emulate display cpx2-173
	boot imx8mp-evk "$work/busybox" <<-'END'
		test -d /sys/module/serial_display_serdev
		dim panel 16
	END
	answers display 'get backlight' 16
}

# A second display is on UART1, which has a tty. Rebinding that is like replugging an adapter.
boots_with_udev_and_attaches_by_rule() {
	use_tree imx8mp-evk "$top/dts/imx8mp-evk.dtso"
	emulate display cpx2-173
	emulate spare dvs-1600
	boot imx8mp-evk "$work/eudev" <<-'END'
		shared() { [ "$(stat -c %G:%a "$1")" = video:664 ]; }
		remembers() { udevadm info /sys/class/backlight/chart | grep -q "LEVEL=$1$"; }
		attachers() { [ "$(pidof serial-displayctl | wc -w)" = "$1" ]; }

		await shared /sys/class/backlight/panel/brightness
		dim panel 16

		mkdir -p /etc/udev/rules.d
		echo 'KERNEL=="ttymxc0", ENV{SERIAL_DISPLAY_ATTACH}="1", ENV{SERIAL_DISPLAY_BAUD}="2400", \
			ENV{SERIAL_DISPLAY_MODEL}="digitalview,controller", ENV{SERIAL_DISPLAY_LABEL}="chart"' \
			>/etc/udev/rules.d/70-chart.rules
		udevadm control --reload
		udevadm trigger --settle /dev/ttymxc0
		udevadm trigger --settle /dev/ttymxc0
		await reads $displays/chart/model digitalview,dvs-1600
		await shared $displays/chart/contrast
		dim chart 17
		await remembers 17
		await grep 'Attached .* as chart' /run/messages
		test "$(grep -c 'serial-displayctl.*ttymxc0' /run/messages)" = 1

		echo 30860000.serial >/sys/bus/platform/drivers/imx-uart/unbind
		await attachers 0
		await reads /run/serial-display/chart 17
		echo 18 >/run/serial-display/chart
		echo 30860000.serial >/sys/bus/platform/drivers/imx-uart/bind
		await reads /sys/class/backlight/chart/brightness 18
		await reads $displays/chart/backlight_sync done
	END
	answers display 'get backlight' 16
	answers spare 'held backlight 17' 1
	answers spare 'get backlight' 18
}

boots_yocto_and_attaches_for_good() {
	use_tree imx8mp-evk "$top/dts/imx8mp-evk.dtso"
	emulate display cpx2-173
	emulate spare dm55e
	boot imx8mp-evk "$work/yocto" <<-'END'
		dim panel 16

		serial-displayctl attach --permanent --label hall --model dm55e --baud 9600 /dev/ttymxc0 ||
			test -e /etc/serial-display/hall.conf
		/etc/init.d/serial-display start
		dim hall 17
		/etc/init.d/serial-display restart
		await reads $displays/hall/state online
		serial-displayctl set hall brightness=18
		/etc/init.d/serial-display stop
		test ! -e $displays/hall
		test -z "$(pidof serial-displayctl)"
	END
	answers display 'get backlight' 16
	answers spare 'held backlight 17' 1
	answers spare 'get backlight' 18
}

need_packages libelf1 pkgconf rsync
toolchain arm64
udev=$(cached packages/arm64-udev-and-libraries fetch_udev)
release=$(basename "$(readlink "$kernel/modules")")
# Debian's kernel would have the modules signed and compressed, and needs pahole for BTF.
kernel_flags=(ARCH="$kernel_arch" CROSS_COMPILE="$cross"
	{CONFIG_DEBUG_INFO_BTF_MODULES,CONFIG_MODULE_{SIG_ALL,COMPRESS_ALL,COMPRESS_XZ}}"=")
tools_flags=(CC="${cross}gcc" PKG_CONFIG_SYSROOT_DIR="$udev" LDFLAGS="-Wl,--allow-shlib-undefined"
	PKG_CONFIG_LIBDIR="$udev/usr/lib/${cross%-}/pkgconfig")

check_if_wanted builds_for_buildroot
check_if_wanted builds_for_yocto
check_if_wanted boots_without_udev
check_if_wanted boots_with_udev_and_attaches_by_rule
check_if_wanted boots_yocto_and_attaches_for_good
finish
