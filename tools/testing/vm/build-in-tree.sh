#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: build-in-tree.sh DIRECTORY
#
# Drop kernel/ into the debug kernel's tree as install.rst says, and link a kernel
# with all of it built in: DIRECTORY/build/arch/arm/boot/zImage.
#
# Kbuild reuses objects only if their source keeps its path. So the source stays
# where it is, read-only, and a private mount puts our changes over it.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

source=$("$vm/fetch-source.sh")
kernel=$("$vm/fetch-kernel.sh" debug)
toolchain armhf
out=$(realpath -m "$1")
parent=drivers/video/backlight

if [[ ${2-} != --inside ]]; then
	need_packages bc bison flex gcc libc6-dev make mount util-linux
	rm -rf "$out"
	mkdir -p "$out"
	cp -a "$kernel/build" "$source/$parent" "$out"
	exec unshare --map-root-user --mount "$0" "$out" --inside
fi
mount --bind -o ro "$source" "$source"
mount --bind "$out/backlight" "$source/$parent"
cd "$source"

mkdir "$parent/serial-display"
# Without what "make modules" may have left there, which Kbuild could take for its own.
tar -C "$top/kernel" -c --exclude='*.o' --exclude='.*.cmd' --exclude={probed,compatibles}.h . |
	tar -C "$parent/serial-display" -x --no-same-owner
echo "source \"$parent/serial-display/Kconfig\"" >>"$parent/Kconfig"
echo 'obj-y += serial-display/' >>"$parent/Makefile"

mapfile -t options < <(sed -n 's/^config /CONFIG_/p' "$top/kernel/Kconfig")
printf '%s=y\n' "${options[@]}" >>"$out/build/.config"
kmake=(make O="$out/build" ARCH="$kernel_arch" CROSS_COMPILE="$cross")
"${kmake[@]}" -s olddefconfig
for option in "${options[@]}"; do
	grep -qx "$option=y" "$out/build/.config" || die "Kconfig dropped $option=y"
done

say "Linking the debug kernel with the driver built in"
logged "$out/build.log" "${kmake[@]}" -j "$(nproc)" zImage
! grep -i 'warning:' "$out/build.log" || die "the build gave warnings; see $out/build.log"
