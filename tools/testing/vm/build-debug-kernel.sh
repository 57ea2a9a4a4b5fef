#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print the path of the debug kernel, building it if need be. The layout is that
# of fetch-kernel.sh, plus vexpress-v2p-ca9.dtb.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

source=$("$vm/fetch-source.sh")
options=$(grep '^CONFIG_' "$vm/debug-kernel.config")

build_kernel() {
	local dir=$1 dropped kmake

	need_packages bc bison flex gcc kmod libc6-dev make
	toolchain armhf
	kmake=(make -C "$source" O="$dir/build" ARCH="$kernel_arch" CROSS_COMPILE="$cross")

	say "Building the debug kernel, once; this takes about 15 minutes on two cores"
	"${kmake[@]}" -s KCONFIG_ALLCONFIG="$vm/debug-kernel.config" allnoconfig
	if dropped=$(grep -vxFf "$dir/build/.config" <<<"$options"); then
		die "Kconfig dropped these options: $dropped"
	fi
	logged "$dir/build.log" "${kmake[@]}" -j "$(nproc)" zImage modules dtbs
	"${kmake[@]}" -s INSTALL_MOD_PATH="$dir" modules_install

	ln -s build/arch/arm/boot/zImage "$dir/vmlinuz"
	ln -s build/arch/arm/boot/dts/arm/vexpress-v2p-ca9.dtb "$dir"
	ln -s "lib/modules/$(<"$dir/build/include/config/kernel.release")" "$dir/modules"
	echo armhf >"$dir/arch"
}

cached "kernels/debug-$(cut -f 2 "$source/.versions" | tr '~' -)-$(digest <<<"$options")" build_kernel
