#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: in-root.sh ROOT COMMAND...
#
# Run a command as the root user of a Debian root that belongs to the caller. In
# a user namespace it has no power over this machine's kernel, and without /sys
# and /run it sees neither its devices nor its systemd.

set -euo pipefail

if [[ $1 != --inside ]]; then
	exec unshare --map-root-user --mount --net --pid --fork --kill-child "$0" --inside "$@"
fi
root=$2
shift 2

mount -t proc proc "$root/proc"
mount -t tmpfs dev "$root/dev"
for node in null zero random urandom; do
	touch "$root/dev/$node"
	mount --bind "/dev/$node" "$root/dev/$node"
done
ln -s /proc/self/fd "$root/dev/fd"

# INITRD=No spares the kernels' scripts an initramfs that nothing would boot.
exec /usr/sbin/chroot "$root" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin LC_ALL=C \
	DEBIAN_FRONTEND=noninteractive INITRD=No "$@"
