# SPDX-License-Identifier: GPL-2.0-only
# serial-displayctl with its udev rules, hwdb, systemd unit, completion and man page.
# O names the directory for build products.

O ?= ../build/userspace
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
UDEVDIR ?= $(PREFIX)/lib/udev
# udev reads rules under /usr/local, but systemd-hwdb reads nothing there.
HWDBDIR ?= $(if $(filter /usr/local/%,$(UDEVDIR)),/etc/udev,$(UDEVDIR))/hwdb.d
UNITDIR ?= $(PREFIX)/lib/systemd/system
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
MANDIR ?= $(PREFIX)/share/man
DOCDIR ?= $(PREFIX)/share/doc/serial-display
EXAMPLEDIR ?= $(DOCDIR)/examples

include protocols.mk

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
override CFLAGS += -std=gnu11 -Wall -Wextra -Wno-unused-parameter -pthread
override CPPFLAGS += $(PROTOCOL_CPPFLAGS) -I. -I$(O) $(shell $(PKG_CONFIG) --cflags libudev)
override LDLIBS += $(shell $(PKG_CONFIG) --libs libudev)

objects := $(patsubst %.c,$(O)/%.o,$(sort $(wildcard *.c */*.c))) \
	$(patsubst $(PROTOCOL_DIR)/%.c,$(O)/protocols/%.o,$(PROTOCOL_SOURCES))
hwdb := udev/60-serial-display.hwdb

all: $(O)/serial-displayctl

$(O)/serial-displayctl: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/protocols/%.o: $(PROTOCOL_DIR)/%.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(PROTOCOL_CFLAGS) -c -o $@ $<

# Not -MMD: it leaves the driver's headers out, and its paths go stale when a checkout moves.
$(objects): $(wildcard *.h */*.h include/*/*.h ../kernel/*.h ../kernel/*/*.h ../kernel/*/*/*.h)

# A new vendor's folder changes no file that the list is made from.
$(O)/protocols/list.o: $(PROTOCOL_SOURCES)

$(O)/models.o: $(O)/shipped-models.h

$(O)/shipped-models.h: $(hwdb)
	@mkdir -p $(@D)
	awk -F= '/^serial-display:/ { patterns[count++] = $$0 } \
		/^ SERIAL_DISPLAY_MODEL=/ { \
			for (i = 0; i < count; i++) printf "{ \"%s\", \"%s\" },\n", patterns[i], $$2; \
			count = 0 }' $< >$@

# Each entry is SOURCE:DIRECTORY. A source that ends in .in has its paths filled in.
programs := $(O)/serial-displayctl:$(BINDIR) udev/serial-display-event:$(UDEVDIR)
data := $(hwdb):$(HWDBDIR) \
	udev/90-serial-display.rules.in:$(UDEVDIR)/rules.d \
	udev/99-z-serial-display-backlight.rules.in:$(UDEVDIR)/rules.d \
	udev/70-serial-display-adapter.rules.example:$(EXAMPLEDIR) \
	systemd/serial-display-attach@.service.in:$(UNITDIR) \
	systemd/serial-display@.service.in:$(UNITDIR) \
	completion/serial-displayctl:$(COMPLETIONDIR) \
	serial-displayctl.8:$(MANDIR)/man8

source = $(word 1,$(subst :, ,$1))
target = "$(DESTDIR)$(word 2,$(subst :, ,$1))/$(notdir $(patsubst %.in,%,$(source)))"

define install_entry
	install -D -m $2 $(source) $(target)
	$(if $(filter %.in,$(source)),sed -i 's|@BINDIR@|$(BINDIR)|g; s|@UDEVDIR@|$(UDEVDIR)|g' $(target))

endef

# A staged install leaves this to the package's scripts.
define tell_running_system
	@if [ -z "$(DESTDIR)" ] && [ -d /run/systemd/system ] && [ "$$(id -u)" = 0 ]; then \
		systemd-hwdb update && udevadm control --reload && systemctl daemon-reload; \
	fi
endef

install: all
	$(foreach entry,$(programs),$(call install_entry,$(entry),755))
	$(foreach entry,$(data),$(call install_entry,$(entry),644))
	$(tell_running_system)

# A running system keeps the directories that it shares with others, even if empty.
define prune_staged
	@cd "$(DESTDIR)" 2>/dev/null || exit 0; dir=$(word 2,$(subst :, ,$1)); \
		rmdir -p "$${dir#/}" 2>/dev/null || true

endef

uninstall:
	rm -f $(foreach entry,$(programs) $(data),$(call target,$(entry)))
	$(if $(DESTDIR),$(foreach entry,$(programs) $(data),$(call prune_staged,$(entry))))
	@rmdir "$(DESTDIR)$(EXAMPLEDIR)" "$(DESTDIR)$(DOCDIR)" 2>/dev/null || true
	$(tell_running_system)

clean:
	rm -f $(O)/serial-displayctl $(O)/shipped-models.h $(objects)

.PHONY: all install uninstall clean
.DELETE_ON_ERROR:
