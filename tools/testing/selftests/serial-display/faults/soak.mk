# SPDX-License-Identifier: GPL-2.0-only
# A guest inherits no variables, so these are linked in.

SOAK_OPERATIONS ?= 280
SOAK_SEED ?= 1
SOAK_SETTINGS := const long soak_operations = $(SOAK_OPERATIONS), soak_seed = $(SOAK_SEED);

$(OUTPUT)/soak: $(OUTPUT)/soak-settings.c

$(OUTPUT)/soak-settings.c: soak-settings
	@echo '$(SOAK_SETTINGS)' | cmp -s - $@ || echo '$(SOAK_SETTINGS)' >$@

.PHONY: soak-settings
