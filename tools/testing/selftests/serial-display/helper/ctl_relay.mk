# SPDX-License-Identifier: GPL-2.0-only
# The suite plays the driver, on the relay's own code. The resolver cannot be linked statically.

RELAY := ../../../../userspace

$(OUTPUT)/ctl_relay: $(RELAY)/relay.c $(RELAY)/tcp.c $(RELAY)/util.c
$(OUTPUT)/ctl_relay: private CFLAGS += -D_GNU_SOURCE= -I$(RELAY)
$(OUTPUT)/ctl_relay: private LDFLAGS :=
# The selftests' library has functions of the same names.
$(OUTPUT)/ctl_relay: private CFLAGS += -Dnow_ms=ctl_now_ms -Dsleep_ms=ctl_sleep_ms
