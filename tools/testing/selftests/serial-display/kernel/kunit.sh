#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Load the KUnit module, and report each of its cases as a test.
#
# Needs: debug-kernel

# shellcheck source=tools/testing/selftests/serial-display/lib/ktap.sh
. ./ktap.sh

modprobe serial-display-kunit || exit
ktap_print_header

# KUnit indents a suite's cases by four spaces, and their parameters by eight.
cat /sys/kernel/debug/kunit/*/results | awk '
	/^    # Subtest: / { suite = $3 }
	/^    (not )?ok / {
		verdict = /^    not/ ? "not ok" : "ok"
		sub(/^ *(not )?ok [0-9]+ /, "")
		print verdict, ++count, suite "." $0
		next
	}
	/^not ok / { print "not ok", ++count, suite; next }
	/^ *(KTAP version|1\.\.|ok )/ { next }
	{ print "#", $0 }
	END { print "1.." count + 0 }'
rmmod serial_display_kunit
