#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: install-packages.sh PACKAGE...
#
# need_packages, for makefiles.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/common.sh"

need_packages "$@"
