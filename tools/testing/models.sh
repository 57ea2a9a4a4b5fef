#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A model is written by hand in the driver's tables. Name each other place that
# lacks it, or that still has one which the driver lacks.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/vm/common.sh"

out=$build/lint/models
binding=Documentation/devicetree/bindings/display/serial-display.yaml
reference=Documentation/device-tree.rst
hwdb=userspace/udev/60-serial-display.hwdb
export LC_ALL=C
cd "$top"

# lacks PLACE WANTED HAS [FORMAT]: the last two are lists with an item a line.
lacks() {
	comm -23 <(sort -u <<<"$2") <(sort -u <<<"$3") | while read -r item; do
		# shellcheck disable=SC2059
		[[ -z $item ]] || printf "%s: lacks ${4:-%s}\n" "$1" "$item"
	done
}

# invents PLACE KNOWN HAS
invents() {
	comm -13 <(sort -u <<<"$2") <(sort -u <<<"$3") |
		sed "/^$/d; s|.*|$1: has &, which is not in the driver's tables|"
}

# agrees PLACE WANTED HAS [FORMAT]
agrees() {
	lacks "$@"
	invents "$@"
}

short() {
	cut -d , -f 2 <<<"$1"
}

build_programs() {
	make -s -f userspace/protocols.mk -f - <<-END
		$out/list-models: tools/testing/list-models.c \$(PROTOCOL_SOURCES) \
				\$(wildcard \$(PROTOCOL_DIR)/*.h \$(PROTOCOL_DIR)/*/*.h) ; \
			gcc \$(PROTOCOL_CPPFLAGS) \$(PROTOCOL_CFLAGS) -o \$@ \$(filter %.c,\$^)
	END
	make -s -C tools/testing/emulator O="$build/emulator" -j "$(nproc)"
}

check_driver() {
	# kernel/Makefile makes the match table from the lines of this form.
	lacks kernel/protocols "$all" \
		"$(grep -hoP '^\t{ "\K[^"]*,[^"]*' kernel/protocols/*/models.c)" \
		'a line of a models.c that starts with one tab and { "%s",'
	short "$all" | sort | uniq -d |
		sed 's/.*/kernel\/protocols: two compatibles end in ",&", so --model & is ambiguous/'
}

# expect VERDICT COMPATIBLE PROPERTIES COMPLAINT: a node for the binding to take or refuse.
expect() {
	echo "case-$((++cases))-end { compatible = \"$2\"; $3 };" >&3
	echo "$cases $1 $4"
}

# unit COMPATIBLE ID
unit() {
	printf '#address-cells = <1>; #size-cells = <0>; display@%x { compatible = "%s"; reg = <%u>; };' \
		"$2" "$1" "$2"
}

binding_cases() {
	local model family first last other range cases=0

	while read -r model family first last; do
		expect takes "$model" '' "refuses $model"
		if ((!last)); then
			expect refuses "$model" 'reg = <1>;' "allows reg for $model, which has no IDs"
			expect refuses "$family" "$(unit "$model" 1)" "allows $model as a unit"
			continue
		fi
		range="does not give $model a reg from $first to $last"
		expect takes "$model" "reg = <$first>;" "$range"
		expect takes "$model" "reg = <$last>;" "$range"
		expect refuses "$model" "reg = <$((last + 1))>;" "$range"
		((!first)) || expect refuses "$model" "reg = <$((first - 1))>;" "$range"
		expect takes "$family" "$(unit "$model" "$last")" "refuses $model as a unit of $family"
		other=$(awk -v family="$family" '$2 != family && $4 { print $1; exit }' <<<"$table")
		expect refuses "$model" "$(unit "$other" 1)" "allows $other as a unit of $model"
	done <<<"$table"
}

check_binding() {
	local number verdict complaint found

	agrees $binding "$all" "$(sed -nE 's/^ {10}- ([a-z-]+,[a-z0-9-]+)$/\1/p' $binding)"

	binding_cases >"$out/cases" 3>"$out/nodes"
	echo "/dts-v1/; / { $(<"$out/nodes") };" | dtc -q -o "$out/cases.dtb" -
	dt-mk-schema -j -o "$out/schema.json" Documentation/devicetree/bindings
	logged "$out/verdicts" dt-validate -s "$out/schema.json" --limit serial-display "$out/cases.dtb"
	while read -r number verdict complaint; do
		grep -q "case-$number-end" "$out/verdicts" && found=refuses || found=takes
		[[ $found == "$verdict" ]] || echo "$binding: $complaint"
	done <"$out/cases" | uniq
}

check_overlays() {
	local file properties

	agrees dts/raspberry-pi-models.dtsi "$(awk -F , '{ print $2 "=\47" $0 "\47" }' <<<"$all")" \
		"$(grep -oE "[a-z0-9-]+='[^']*'" dts/raspberry-pi-models.dtsi)"
	invents dts "$all" "$(grep -rhoP 'compatible"?(,| =) "\K(?!brcm,)[^"]*' dts)"

	# All the driver's properties, but for those of the video connection.
	properties=$(grep -oP '(fwnode_property_present|config_number)\([^"]*"\K[^"]*' \
		kernel/core/config.c)
	lacks $binding "${properties:?}" "$(sed -nE 's/^  ([a-z-]+):$/\1/p' $binding)"
	for file in dts/raspberry-pi-{parameters.dtsi,4-rs485.dtso}; do
		lacks "$file" "$properties" "$(grep -oP '<&\w+>, "\K[a-z-]+' "$file")" \
			'a parameter for %s'
	done
	lacks $reference "$properties" "$(grep -oP '^   \* - ..\K[a-z-]+' $reference)" 'a row for %s'
}

check_manual() {
	local pages=(Documentation/displays/*.rst) names

	# shellcheck disable=SC2016 # these are reST's backquotes
	lacks Documentation/displays "$(short "$all")" \
		"$(grep -hoP '``([a-z-]+,)?\K[a-z0-9-]+(?=``)' "${pages[@]}")" 'a page with ``%s``'
	lacks Documentation/detection.rst "$families" \
		"$(grep -oE '[a-z-]+,[a-z0-9-]+' Documentation/detection.rst)"
	lacks Documentation/controls.rst "$(short "$models")" \
		"$(sed -n 's/^ *File,//p' Documentation/controls.rst | tr -s ', ' '\n')" \
		'a column for %s'
	agrees $reference "$(awk '{ print $1, "under", $2, "with reg", $4 ? $3 " to " $4 : "none" }' \
			<<<"$table")" "$(rows_of_families $reference)"

	names=$(basename -s .rst "${pages[@]}" | sed 's|^|displays/|')
	lacks Documentation/index.rst "$names" "$(grep -oE 'displays/[a-z-]+' Documentation/index.rst)"
	lacks README.md "$names" "$(grep -oE 'displays/[a-z-]+' README.md)" 'a link to %s'
}

# rows_of_families PAGE: a row of its table has the family, the IDs and the models.
rows_of_families() {
	tr -d '`' <"$1" | awk '
		/^   \* - / { family = $3 ~ /^[a-z-]+,[a-z0-9-]+$/ ? $3 : ""; column = 0 }
		/^   [* ] - / { column++ }
		/^$/ { family = "" }
		!family { next }
		column == 2 { ids = substr($0, 8); print family, "under", family, "with reg", ids }
		column == 3 {
			for (i = 1; i <= NF; i++)
				if (sub(/,?$/, "", $i) && $i ~ /,/)
					print $i, "under", family, "with reg", ids
		}'
}

check_all() {
	local detected

	check_driver
	check_binding
	detected=$(sed -n 's/^ SERIAL_DISPLAY_MODEL=//p' $hwdb)
	lacks $hwdb "$models" "$detected" 'an entry with SERIAL_DISPLAY_MODEL=%s'
	invents $hwdb "$all" "$detected"
	check_overlays
	check_manual
	lacks tools/testing/emulator "$(short "$models")" \
		"$("$build/emulator/display-emulator" --help | awk '/ baud$/ { print $1 }')" \
		'a model called %s'
}

need_packages device-tree-compiler dt-schema gcc libc6-dev make
mkdir -p "$out"
build_programs
table=$("$out/list-models")
all=$(cut -d ' ' -f 1 <<<"$table")
families=$(awk '$1 == $2 { print $1 }' <<<"$table")
models=$(awk '$1 != $2 { print $1 }' <<<"$table")

check_all | tee "$out/findings"
[[ ! -s $out/findings ]]
