#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: dtparam.sh OVERLAY.dtbo [NAME[=VALUE]...]
#
# Set an overlay's parameters. This stands in for the Raspberry Pi's firmware and
# its dtmerge, which Debian lacks, and knows only the forms that dts/ uses. Unlike
# them, it does not rename a node after its new reg.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/../vm/common.sh"

overlay=$1
shift

# targets NAME: a line for each, with its phandle and what to change there.
targets() {
	local bytes text i=0

	read -ra bytes < <(fdtget -t bu "$overlay" /__overrides__ "$1")
	while ((i < ${#bytes[@]})); do
		echo -n "$((bytes[i + 2] << 8 | bytes[i + 3])) "
		for ((i += 4; bytes[i]; i++)); do
			printf -v text '%s\\x%x' "${text-}" "${bytes[i]}"
		done
		printf '%b\n' "$text"
		text='' i=$((i + 1))
	done
}

# node PHANDLE
node() {
	local label path

	for label in $(fdtget -p "$overlay" /__symbols__); do
		path=$(fdtget "$overlay" /__symbols__ "$label")
		[[ $(fdtget "$overlay" "$path" phandle) != "$1" ]] || { echo "$path" && return; }
	done
	die "no node has the phandle $1"
}

is_true() {
	[[ $1 =~ ^(on|yes|true|y|1)$ ]]
}

# change NODE DECLARATION VALUE
change() {
	local property=${2%%[:?\{]*}

	case $2 in
	*\{*\})
		[[ $2 =~ [{,]"$3"=\'([^\']*)\' ]] || die "$3 is no choice for $property"
		fdtput -t s "$overlay" "$1" "$property" "${BASH_REMATCH[1]}"
		;;
	*:0)
		[[ $property == reg && $(fdtget -d none "$overlay" "$1" reg) == none ]] ||
			fdtput -t u "$overlay" "$1" "$property" "$3"
		;;
	*\?)
		fdtput "$overlay" "$1" "$property"
		is_true "$3" || fdtput -d "$overlay" "$1" "$property"
		;;
	status)
		fdtput -t s "$overlay" "$1" status "$(is_true "$3" && echo okay || echo disabled)"
		;;
	*)
		fdtput -t s "$overlay" "$1" "$property" "$3"
		;;
	esac
}

# Last, since the paths in __symbols__ keep the old name.
wake_fragments() {
	local number

	for number; do
		dtc -q -I dtb -O dts "$overlay" |
			sed "/^\tfragment@$number {/,/^\t};/s/__dormant__/__overlay__/" >"$overlay.dts"
		dtc -q -o "$overlay" "$overlay.dts"
	done
}

woken=()
for parameter; do
	[[ $parameter == *=* ]] || parameter+='=on'
	list=$(targets "${parameter%%=*}")
	while read -r phandle declaration; do
		if ((phandle)); then
			path=$(node "$phandle")
			change "$path" "$declaration" "${parameter#*=}"
		else
			woken+=("${declaration#+}")
		fi
	done <<<"$list"
done
wake_fragments "${woken[@]}"
