# SPDX-License-Identifier: GPL-2.0-only
# make [O=directory] [CC=compiler] [LDFLAGS=-static]

O ?= ../../../build/emulator
CFLAGS ?= -O2 -g
override CFLAGS += -std=gnu11 -Wall -Wextra -Wshadow -Wmissing-prototypes
override CPPFLAGS += -D_GNU_SOURCE

$(O)/display-emulator: $(wildcard *.[ch] */*.[ch]) Makefile
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

clean:
	$(RM) $(O)/display-emulator

.PHONY: clean
