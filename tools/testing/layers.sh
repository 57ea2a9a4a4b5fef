#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Calls go down. From the symbols of the driver's objects: none is on a cycle, and
# each uses only what the drawing in architecture.rst puts after it.
# shellcheck disable=SC2317 # complain calls the checks by name

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/vm/common.sh"

page=$top/Documentation/architecture.rst
status=0

# Lines of "USER PROVIDER SYMBOL"
list_uses() {
	local modules

	modules=$("$vm/build-modules.sh" 6.12 "$top")
	toolchain arm64
	cd "$(dirname "${modules%%$'\n'*}")"
	sed 's|.*/kernel/||' serial-display{,-serdev,-serio}.mod | xargs "${cross}nm" -A -g -P |
		awk '{ sub(/\.o:$/, ".c", $1) }
		     $3 == "U" { users[$1 " " $2] }
		     $3 != "U" { provider[$2] = $1 }
		     END {
			for (use in users)
				if (split(use, part) && part[2] in provider)
					print part[1], provider[part[2]], part[2]
		     }' | sort
}

# The files and folders of the drawing, in the order in which they are read
list_drawing() {
	sed -n '/^\.\. layers$/,/^[^ .]/p' "$page" | grep -oE '\b(core/[a-z]+\.c|main\.c|[a-z]+/ )'
}

# complain COMMAND...: whatever it prints is a finding.
complain() {
	local findings

	findings=$("$@" 2>&1) || true
	[[ -z $findings ]] || { echo "$findings" && status=1; }
}

find_cycles() {
	cut -d ' ' -f 1,2 <<<"$uses" | tsort >/dev/null
}

find_upward_calls() {
	awk 'function place(file) {
		if (!(file in rank))
			sub(/\/.*/, "/", file)
		if (!(file in rank) && !missing[file]++)
			print "architecture.rst does not draw " file
		return file in rank ? rank[file] : ""
	     }
	     NR == FNR { rank[$1] = NR; next }
	     { user = place($1); provider = place($2) }
	     user && provider && user > provider { print $1 " calls up, to " $3 " in " $2 }
	    ' <(list_drawing) <(echo "$uses")
}

find_private_headers() {
	grep -rnE '#include ".*core/' "$top"/kernel/{frontends,ports,protocols,main.c}
}

find_names_in_core() {
	local vendors

	vendors=$(sed -n 's/^\t{ "\([a-z-]*\),.*/\1/p' "$top"/kernel/protocols/*/models.c | sort -u)
	grep -rniwE "${vendors//$'\n'/|}|scom|sicp|mdc|multisync|sysfs|debugfs|hwmon|drm" \
		"$top/kernel/core"
}

uses=$(list_uses)
[[ -n $uses ]] || die "the objects have no symbols"
complain find_cycles
complain find_upward_calls
complain find_private_headers
complain find_names_in_core
exit $status
