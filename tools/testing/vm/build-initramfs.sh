#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: build-initramfs.sh ARCH ROOT
#
# Add busybox and our /init to a directory, and pack it as ROOT.cpio.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

busybox=$("$vm/fetch-packages.sh" "$1" busybox-static)
root=$2

need_packages cpio
mkdir -p "$root"/{bin,dev,proc,run,sbin,sys,tmp,usr/bin,usr/sbin}
cp "$(find "$busybox" -path '*/bin/busybox' -type f)" "$root/bin"
ln -sf busybox "$root/bin/sh"
cp "$vm/initramfs/init" "$root"
(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$root.cpio"
