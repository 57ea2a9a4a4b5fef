#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# usage: lint.sh [PART...]
#
# Run the static checks, or the named ones. Any finding fails its part.

# shellcheck source=tools/testing/vm/common.sh
. "$(dirname "$0")/vm/common.sh"

parts=(checkpatch sparse layers cppcheck shellcheck dt-schema docs models version)
out=$build/lint
cd "$top"

# sources PATTERN...: also those not yet committed.
sources() {
	git ls-files --cached --others --exclude-standard "$@" | while read -r file; do
		[[ ! -f $file ]] || echo "$file"
	done
}

# quiet COMMAND...: for tools whose status does not tell whether they found something.
quiet() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	[[ -z $output ]] || echo "$output"
	[[ -z $output && $status == 0 ]]
}

lint_checkpatch() {
	local source check status=0
	# Userspace lacks the kernel's types and macros, and uses other libraries' names.
	local kernel_only=PREFER_KERNEL_TYPES,PREFER_DEFINED_ATTRIBUTE_MACRO,CAMELCASE
	# The tests' macros expand to rows of tables, which cannot stand in parentheses.
	local tables=COMPLEX_MACRO,MACRO_ARG_REUSE

	source=$("$vm/fetch-source.sh")
	need_packages perl
	check=(xargs -n 8 -P "$(nproc)" "$source/scripts/checkpatch.pl"
		--strict --no-tree --quiet --terse --no-summary --show-types --file)
	sources 'kernel/*.[ch]' kernel/Kconfig | quiet "${check[@]}" || status=1
	sources 'userspace/*.[ch]' | quiet "${check[@]}" --ignore "$kernel_only" || status=1
	sources 'tools/*.[ch]' | quiet "${check[@]}" --ignore "$kernel_only,$tables" || status=1
	return $status
}

# sparse_on KERNEL DIRECTORY [MAKE-ARGUMENT...]
sparse_on() {
	local log=$out/sparse.log checked=$out/checked modules

	# The wrapper leaves a trace, since Kbuild may skip a checker that it finds too old.
	cat >"$out/sparse" <<-END
		#!/bin/sh
		echo >>"$checked"
		exec sparse "\$@"
	END
	chmod +x "$out/sparse"
	rm -f "$checked"
	modules=$("$vm/build-modules.sh" "$@" W=1 KCFLAGS=-Werror C=2 CHECK="$out/sparse" \
		2>"$log") || { cat "$log" && return 1; }
	[[ -n $modules && -s $checked ]] || die "sparse checked nothing on $1"
	! grep -E 'warning|error|Error' "$log"
}

lint_sparse() {
	local dir

	need_packages sparse
	for dir in $(sources '*Kbuild' | grep -v '^kernel/' | xargs dirname); do
		sparse_on 6.12 "$dir"
	done
	sparse_on 6.1 .
	sparse_on 6.12 . CONFIG_SERIAL_DISPLAY_DRM=n
}

lint_layers() {
	tools/testing/layers.sh
}

lint_cppcheck() {
	local source modules

	source=$("$vm/fetch-source.sh")
	need_packages cppcheck
	# sparse covers the modules. Kernel style declares variables at a function's top.
	modules=$(sources '*Kbuild' | xargs dirname | grep -vx '\.' | sed 's|.*|^&/|')
	sources '*.c' | grep -vE -e '^kernel/' -e "$modules" |
		quiet cppcheck --file-list=- --quiet -j "$(nproc)" \
			--enable=warning,style,performance,portability --inline-suppr \
			--std=c11 -D_GNU_SOURCE --template=gcc \
			-I "$selftests" -I "$source/tools/testing/selftests" \
			--suppress="*:$source/*" \
			--suppress=variableScope
}

lint_shellcheck() {
	need_packages shellcheck
	{
		sources '*.sh'
		sources | xargs grep -lIE -m 1 '^#!.*\b(ba)?sh$' | while read -r file; do
			[[ $(head -c 2 "$file") != '#!' ]] || echo "$file"
		done
	} | sort -u | xargs shellcheck --external-sources --format=gcc
}

# validate_tree SOURCE [OPTION...]: compile a tree or an overlay, and hold it to the schemas.
validate_tree() {
	local source dtb
	local excused=(unit_address_vs_reg graph_child_address avoid_unnecessary_addr_size)

	# The Pi's parameters of these names are references, not strings.
	[[ $1 != *raspberry-pi* ]] || excused+=(model_is_string label_is_string)
	source=$("$vm/fetch-source.sh")
	dtb=$out/dt/$(basename "$1").dtb
	cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" "$1" |
		quiet dtc "${excused[@]/#/-Wno-}" -i dts -o "$dtb" -
	# dt-validate would skip all that is under this name. The new one must be as long.
	sed -i s/__overlay__/overlay-new/g "$dtb"
	quiet dt-validate -s "$out/dt/schema.json" "${@:2}" "$dtb"
}

lint_dt-schema() {
	local source theirs bindings binding tree

	source=$("$vm/fetch-source.sh")
	need_packages cpp device-tree-compiler dt-schema
	mapfile -t bindings < <(sources 'Documentation/devicetree/*.yaml')
	((${#bindings[@]})) || die "there is no binding to check"
	rm -rf "$out/dt"
	mkdir -p "$out/dt"

	# A binding's references resolve only in its place among the kernel's.
	theirs=$out/dt/bindings
	cp -rs "$source/Documentation/devicetree/bindings" "$theirs"
	cp -r --remove-destination Documentation/devicetree/bindings/. "$theirs"
	bindings=("${bindings[@]/#Documentation\/devicetree\/bindings/$theirs}")
	quiet dt-doc-validate -u "$theirs" "${bindings[@]}"
	quiet dt-mk-schema -j -o "$out/dt/schema.json" "${bindings[@]}" \
		"$theirs"/serial/{serial,serial-peripheral-props,rs485}.yaml \
		"$theirs/display/panel/panel-timing.yaml"

	for binding in "${bindings[@]}"; do
		tree=$out/dt/$(basename "$binding" .yaml).example.dts
		dt-extract-example "$binding" >"$tree"
		validate_tree "$tree"
	done
	for tree in $(sources 'dts/*.dts'); do
		validate_tree "$tree"
	done
	# An overlay is no whole tree, so the schemas for a root would reject it.
	for tree in $(sources 'dts/*.dtso'); do
		validate_tree "$tree" --limit serial
	done
}

lint_docs() {
	make -s docs
}

lint_models() {
	tools/testing/models.sh
}

lint_version() {
	local version file pattern status=0

	version=$(sed -n 's/^#define SDISP_VERSION\s*"\(.*\)"$/\1/p' kernel/version.h)
	while read -r file pattern; do
		[[ $(sed -n "s/^$pattern/\1/p" "$file" | sed 1!d) != "${version:?}" ]] || continue
		echo "$file does not give version $version, as kernel/version.h does"
		status=1
	done <<-END
		dkms.conf PACKAGE_VERSION="\(.*\)"
		debian/changelog serial-display (\([^-)]*\).*
		$(sources '*/serial-display.inc') PV = "\(.*\)"
		$(sources '*/serial-display.mk') SERIAL_DISPLAY_VERSION = \(.*\)
	END
	return $status
}

# Each part is a process of its own, since a function called by "if" ignores errors.
if [[ ${1-} == --part ]]; then
	"lint_$2"
	exit
fi

for part; do
	[[ " ${parts[*]} " == *" $part "* ]] || die "no check is called $part; choose from: ${parts[*]}"
done
(($#)) || set -- "${parts[@]}"
need_packages git
mkdir -p "$out"
passed=0 failed=0
for part; do
	say "Checking: $part"
	if "$top/tools/testing/lint.sh" --part "$part"; then
		((++passed))
	else
		echo "FAIL $part"
		((++failed))
	fi
done
echo "$passed passed, $failed failed"
((failed == 0))
