# SPDX-License-Identifier: GPL-2.0-only

# The folders in protocols/
vendors-$(CONFIG_SERIAL_DISPLAY_DIGITALVIEW)	+= digitalview
vendors-$(CONFIG_SERIAL_DISPLAY_HATTELAND)	+= hatteland
vendors-$(CONFIG_SERIAL_DISPLAY_NEC_PROJECTOR)	+= nec_projector
vendors-$(CONFIG_SERIAL_DISPLAY_SAMSUNG)	+= samsung
vendors-$(CONFIG_SERIAL_DISPLAY_LG)		+= lg
vendors-$(CONFIG_SERIAL_DISPLAY_NEC_MULTISYNC)	+= nec_multisync
vendors-$(CONFIG_SERIAL_DISPLAY_PHILIPS)	+= philips

obj-$(CONFIG_SERIAL_DISPLAY) += serial-display.o
serial-display-y := main.o
serial-display-y += $(addprefix core/, brightness.o cache.o config.o confirm.o controls.o \
		    discover.o display.o events.o exchange.o get.o link.o peer.o poll.o port.o \
		    receive.o set.o state.o top.o wear.o)
serial-display-y += $(addprefix protocols/, control.o list.o protocol.o \
		    $(vendors-y:=/models.o) $(vendors-y:=/protocol.o))
# Hatteland's frames carry Digital View's commands.
serial-display-y += $(if $(filter digitalview hatteland,$(vendors-y)), \
		    protocols/digitalview/commands.o)
serial-display-y += $(addprefix frontends/, backlight.o debugfs.o parse.o sysfs.o \
		    sysfs-controls.o sysfs-values.o)
serial-display-$(CONFIG_SERIAL_DISPLAY_HWMON) += frontends/hwmon.o
serial-display-$(CONFIG_SERIAL_DISPLAY_DRM) += frontends/drm/placement.o
serial-display-$(CONFIG_SERIAL_DISPLAY_BRIDGE) += $(addprefix frontends/drm/, bridge.o \
						  connector.o input.o output.o panel.o \
						  properties.o)

obj-$(CONFIG_SERIAL_DISPLAY_SERDEV) += serial-display-serdev.o
serial-display-serdev-y := ports/serdev.o

obj-$(CONFIG_SERIAL_DISPLAY_SERIO) += serial-display-serio.o
serial-display-serio-y := ports/serio.o

obj-$(CONFIG_SERIAL_DISPLAY_KUNIT_TEST) += serial-display-kunit.o
serial-display-kunit-y := $(addprefix tests/, helpers.o parse-test.o tables-test.o \
			  $(vendors-y:=-test.o))

# For trace.h and the generated headers
ccflags-y += -I$(src) -I$(obj)
CFLAGS_protocols/list.o += -DSDISP_VENDORS='$(patsubst %,EACH(%),$(vendors-y))'

quiet_cmd_compatibles = GEN     $@
      cmd_compatibles = sed -n 's/^\t{ \("[^"]*,[^"]*"\),.*/{ .compatible = \1 },/p' \
			$(real-prereqs) /dev/null > $@

targets += compatibles.h
$(obj)/compatibles.h: $(vendors-y:%=$(src)/protocols/%/models.c) FORCE
	$(call if_changed,compatibles)

$(obj)/ports/serdev.o: $(obj)/compatibles.h

quiet_cmd_probe = PROBE   $@
      cmd_probe = for name in $$(sed -n 's/^.ifdef SDISP_PROBE_//p' $<); do \
			$(CC) $(NOSTDINC_FLAGS) $(LINUXINCLUDE) $(KBUILD_CPPFLAGS) $(KBUILD_CFLAGS) \
				-include linux/compiler_types.h -DKBUILD_MODNAME='"probe"' \
				-Wno-error -DSDISP_PROBE_$$name -fsyntax-only $< 2>/dev/null && \
			echo "$(pound)define SDISP_HAVE_$$name"; \
		  done > $@; true

targets += probed.h
$(obj)/probed.h: $(src)/compat/probes.c FORCE
	$(call if_changed,probe)

$(addprefix $(obj)/, $(serial-display-y) $(serial-display-serdev-y) \
		     $(serial-display-kunit-y)): $(obj)/probed.h
