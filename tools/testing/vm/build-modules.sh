#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: build-modules.sh KERNEL DIRECTORY [MAKE-ARGUMENT...]
#
# Build the modules of a directory with a Kbuild file, the checkout's top for the
# driver, and print the path of each. The products stay in build/KERNEL/.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

(($# >= 2)) || die "usage: $0 KERNEL DIRECTORY [MAKE-ARGUMENT...]"
kernel=$("$vm/fetch-kernel.sh" "$1")
source=$(realpath "$2")
if [[ $source == "$top" ]]; then
	name=driver parts=(Kbuild kernel)
else
	name=${source##*/} parts=(.)
fi
# Other arguments get another directory, or each build would undo the last.
out=$build/$1/$name${3:+-$(digest <<<"${*:3}")}

# Kbuild calls the compiler that built the kernel, which need not be the default.
toolchain "$(<"$kernel/arch")" "$(sed -n 's/^CONFIG_GCC_VERSION=\(.*\)....$/\1/p' "$kernel/build/.config")"
need_packages libdw1 libelf1 make

# Kbuild writes beside the sources until 6.13, so give it links to them.
mkdir -p "$out"
lock "$out"
find "$out" -xtype l -delete
(cd "$source" && find "${parts[@]}" -type f \( -name '*.[ch]' -o -name Kbuild -o \
	-name Makefile -o -name '*.sh' -o -name '*.mk' \) ! -name '*.mod.c') |
	while read -r file; do
		[[ -L $out/$file ]] && continue
		mkdir -p "$(dirname "$out/$file")"
		ln -sf "$source/$file" "$out/$file"
	done

say "Building $name for $1"
make -s -C "$kernel/build" M="$out" -j "$(nproc)" ARCH="$kernel_arch" CROSS_COMPILE="$cross" \
	CONFIG_DEBUG_INFO_BTF_MODULES= "${@:3}" modules >&2
# From 6.13 these paths are relative.
cd "$out"
sed -E 's/\.k?o$/.ko/' modules.order | xargs -d '\n' realpath -s
