#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: bitbake.sh LAYER RECIPE WORKDIR
#
# Stands in for BitBake, which Debian lacks: unpack just the files that a recipe
# names, run its tasks, and leave the result in WORKDIR/image. A recipe is read as
# shell, so it has to keep to plain assignments. The environment gives CC,
# STAGING_KERNEL_DIR, STAGING_KERNEL_BUILDDIR, KERNEL_VERSION and, for make, KERNEL_FLAGS.
# shellcheck disable=SC2034,SC2153,SC2154,SC2317 # the recipes set and use these

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"

LAYERDIR=$1 PN=$2 WORKDIR=$3
recipes=$LAYERDIR/recipes-kernel/serial-display
BP=$PN-version S=$WORKDIR/sources/$PN-version D=$WORKDIR/image
B=$S
prefix=/usr bindir=/usr/bin mandir=/usr/share/man sysconfdir=/etc nonarch_base_libdir=/usr/lib
systemd_system_unitdir=/usr/lib/systemd/system
FILES="$bindir $sysconfdir $mandir /usr/share/doc"

require() {
	[[ $1 == /* ]] || set -- "$recipes/$1"
	eval "$(sed -E '/^do_[a-z]+\[/d; s/^(\w+):[^ ]+ /\1 /; s/^(\w+)-display /\1 /
		s/^(\w+) :?= /\1=/; s/^(\w+) [+.]= "/\1+=" /' "$1")"
}

oe_runmake() {
	# shellcheck disable=SC2086 # BitBake splits it too
	make -j "$(nproc)" $EXTRA_OEMAKE "$@"
}

inherit_module() {
	EXTRA_OEMAKE+=" $KERNEL_FLAGS"
	FILES+=" $nonarch_base_libdir/modules"
	do_compile() {
		oe_runmake O="$STAGING_KERNEL_BUILDDIR" "$MAKE_TARGETS"
	}
	do_install() {
		oe_runmake DEPMOD=echo MODLIB="$D$nonarch_base_libdir/modules/$KERNEL_VERSION" \
			O="$STAGING_KERNEL_BUILDDIR" modules_install
		for module in ${KERNEL_MODULE_AUTOLOAD-}; do
			find "$D" -name "$module.ko" | grep .
		done
	}
}

inherit() {
	local class

	for class; do
		case $class in
		module) inherit_module ;;
		bash-completion) FILES+=" /usr/share/bash-completion" ;;
		update-rc.d) starts_at_boot=yes ;;
		pkgconfig) ;;
		*) die "the class $class is not known here" ;;
		esac
	done
}

do_unpack() {
	local uri

	for uri in $SRC_URI; do
		[[ $uri =~ ^file://([^\;]+)\;subdir=(.+)$ ]] || die "cannot fetch $uri"
		mkdir -p "$WORKDIR/sources/${BASH_REMATCH[2]}"
		(cd "${FILESEXTRAPATHS%:}" &&
			cp -r --parents "${BASH_REMATCH[1]}" "$WORKDIR/sources/${BASH_REMATCH[2]}")
	done
	[[ $LIC_FILES_CHKSUM =~ ^file://(.+)\;md5=(.+)$ ]]
	md5sum -c <<<"${BASH_REMATCH[2]}  $S/${BASH_REMATCH[1]}"
}

do_package() {
	local file dir

	find "$D" -type f -printf '/%P\n' | while read -r file; do
		for dir in $FILES; do
			[[ $file != "$dir"/* ]] || continue 2
		done
		die "$file is installed but not shipped in any package"
	done
	[[ -z ${starts_at_boot-} ]] ||
		ln -s "$INITSCRIPT_NAME" "$D/etc/init.d/S${INITSCRIPT_PARAMS#defaults }$INITSCRIPT_NAME"
}

require "$LAYERDIR/conf/layer.conf"
require "$PN.bb"
[[ $S == "$WORKDIR"/sources/* ]] || die "since whinlatter, S has to be under UNPACKDIR"
rm -rf "$WORKDIR"
mkdir -p "$B" "$D"
do_unpack
cd "$B"
do_compile
do_install
do_package
