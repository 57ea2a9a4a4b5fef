# SPDX-License-Identifier: GPL-2.0-only
# These suites run parts of serial-displayctl itself.

CTL := ../../../../userspace
include $(CTL)/protocols.mk

PROBE_SUITES := $(OUTPUT)/ctl_probe_safety $(OUTPUT)/ctl_probe_timing
PROBE_OBJECTS := $(patsubst $(PROTOCOL_DIR)/%.c,$(OUTPUT)/protocols/%.o,$(PROTOCOL_SOURCES))
# lib.mk defines that macro too, and differently.
PROBE_FLAGS := -iquote $(CTL) $(filter-out -D_GNU_SOURCE,$(PROTOCOL_CPPFLAGS))

$(PROBE_OBJECTS): $(OUTPUT)/protocols/%.o: $(PROTOCOL_DIR)/%.c \
		$(wildcard $(PROTOCOL_DIR)/*.h $(PROTOCOL_DIR)/*/*.h $(CTL)/*.h $(CTL)/probe/*.h)
	@mkdir -p $(@D)
	$(COMPILE.c) -O0 $(PROBE_FLAGS) $(PROTOCOL_CFLAGS) $< -o $@

$(PROBE_SUITES): $(PROBE_OBJECTS) $(CTL)/catalog.c $(CTL)/probe/greetings.c
$(PROBE_SUITES): private CFLAGS += $(PROBE_FLAGS)
$(OUTPUT)/ctl_probe_safety: $(CTL)/commands/report-queries.c
$(OUTPUT)/ctl_probe_timing: $(CTL)/probe/query.c $(CTL)/probe/units.c
