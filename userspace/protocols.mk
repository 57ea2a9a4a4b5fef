# SPDX-License-Identifier: GPL-2.0-only
# How to compile the driver's protocols into a program. The headers in include/
# stand in for the few of the kernel's that they use.

protocols_here := $(dir $(lastword $(MAKEFILE_LIST)))
PROTOCOL_DIR ?= $(protocols_here)../kernel/protocols
PROTOCOL_SOURCES := $(sort $(wildcard $(PROTOCOL_DIR)/*.c $(PROTOCOL_DIR)/*/*.c))
protocol_vendors := $(sort $(notdir $(patsubst %/,%,$(dir $(wildcard $(PROTOCOL_DIR)/*/*.c)))))

# For any file that includes "protocols/protocol.h"
PROTOCOL_CPPFLAGS := -D_GNU_SOURCE -I$(protocols_here)include -idirafter $(PROTOCOL_DIR)/..
# For PROTOCOL_SOURCES too. The kernel is built without these warnings.
PROTOCOL_CFLAGS := -DSDISP_VENDORS='$(patsubst %,EACH(%),$(protocol_vendors))' \
	-Wno-sign-compare -Wno-missing-field-initializers -Wno-pointer-sign -Wno-format-overflow
