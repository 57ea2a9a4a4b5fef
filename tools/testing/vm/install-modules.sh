#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: install-modules.sh KERNEL ROOT MODULE...
#
# Put modules, with all that they depend on, where a guest's modprobe finds them.
# A MODULE is the path of a .ko file, or the name of one of the kernel's own.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

kernel=$("$vm/fetch-kernel.sh" "$1")
root=$2
shift 2
need_packages kmod zstd
release=$(basename "$(readlink "$kernel/modules")")
dest=$root/lib/modules/$release
names=()

# As in Debian, whose files may join these.
mkdir -p "$root/usr/lib"
[[ -e $root/lib ]] || ln -s usr/lib "$root/lib"
mkdir -p "$dest/extra" "$dest/kernel"
for module; do
	if [[ $module == *.ko ]]; then
		cp "$module" "$dest/extra"
		IFS=, read -ra depends <<<"$(modinfo -F depends "$module")"
		names+=("${depends[@]}")
	else
		names+=("$module")
	fi
done

for name in $(printf '%s\n' "${names[@]}" | sort -u); do
	[[ -e $dest/extra/$name.ko ]] ||
		modprobe -C /dev/null -d "$kernel" -S "$release" --show-depends "$name"
done | awk '$1 == "insmod" { print $2 }' | sort -u | while read -r file; do
	# Unpacking is quicker here than in an emulated CPU.
	zstd -qdcf "$file" >"$dest/kernel/$(basename "${file%.ko*}").ko"
done

cp "$kernel"/modules/modules.{order,builtin,builtin.modinfo} "$dest"
depmod -b "$root" "$release"
