# SPDX-License-Identifier: GPL-2.0-only
# The suite reads the probe's own tables, and calls none of the code beside them.

CTL := ../../../../userspace

$(OUTPUT)/ctl_probe_safety: $(wildcard $(CTL)/families/*.c)
$(OUTPUT)/ctl_probe_safety: private CFLAGS += -I$(CTL)
$(OUTPUT)/ctl_probe_safety: private LDFLAGS += -Wl,--unresolved-symbols=ignore-all
