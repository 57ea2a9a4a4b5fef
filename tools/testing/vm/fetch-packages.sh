#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: fetch-packages.sh ARCH PACKAGE...
#
# Print the path of a directory into which these packages, but not their
# dependencies, are unpacked: programs for a guest, or libraries to link them to.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/testing/vm/apt.sh
. "$vm/apt.sh"

(($# >= 2)) || die "usage: $0 ARCH PACKAGE..."
cached "packages/$1-$2-$(digest <<<"$*")" unpack "$@"
