# SPDX-License-Identifier: GPL-2.0-only
# The guest has no checkout, so the page is built into the suite.

CONTROLS_PAGE := ../../../../Documentation/controls.rst

$(OUTPUT)/controls-page: $(OUTPUT)/lib/controls-page.o

$(OUTPUT)/lib/controls-page.o: $(CONTROLS_PAGE)
	@mkdir -p $(@D)
	printf '%s\n' '.section .note.GNU-stack, "", %progbits' .data '.globl controls_page' \
		'controls_page: .incbin "$<"' '.byte 0' | $(CC) -c -x assembler -o $@ -
