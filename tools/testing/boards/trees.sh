# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Device trees with overlays, as a boot loader makes them. Source common.sh first.

# apply_overlay OUTPUT BOARD.dtb OVERLAY.dtso [PARAMETER...]
apply_overlay() {
	dtc -q -@ -o "$1o" "$3"
	"$top/tools/testing/boards/dtparam.sh" "$1o" "${@:4}"
	fdtoverlay -i "$2" -o "$1" "$1o"
}

# uart_of_display TREE: the path of the node that has an mcu.
uart_of_display() {
	dtc -q -I dtb -O dts "$1" | awk '
		$1 == "mcu" { print path[depth]; found++ }
		$2 == "{" { depth++; path[depth] = $1 == "/" ? "" : path[depth - 1] "/" $1 }
		$1 == "};" { depth-- }
		END { exit found != 1 }'
}

# node_of_page PAGE: the first UART node that a page of the manual shows, as an overlay.
node_of_page() {
	echo '/dts-v1/; /plugin/;'
	awk '/^ *&uart[0-9] {$/ { inside = 1 }
	     inside { print; depth += /{/ - /}/; if (!depth) exit }' "$1"
}
