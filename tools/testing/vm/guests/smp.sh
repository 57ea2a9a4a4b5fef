#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: smp.sh KERNEL DIRECTORY SUITE...
#
# The virt guest with two processors that really run at once, for the suites that
# look for races. That takes this machine's clock.
#
# Kernels: newest debug

CLOCK=host exec "$(dirname "$0")/virt.sh" "$@"
