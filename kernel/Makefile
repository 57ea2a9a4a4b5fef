# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SERIAL_DISPLAY) += serial-display.o
serial-display-y := brightness.o config.o control.o display.o knowledge.o link.o monitor.o \
		    port.o posted.o protocol.o survey.o transact.o values.o
serial-display-y += $(addprefix protocols/, digitalview.o digitalview-models.o \
		    nec.o nec-models.o scom.o scom-models.o)
serial-display-y += $(addprefix frontends/, backlight.o debugfs.o parse.o sysfs.o \
		    sysfs-controls.o sysfs-values.o)
serial-display-$(CONFIG_SERIAL_DISPLAY_DRM) += frontends/drm/placement.o
serial-display-$(CONFIG_SERIAL_DISPLAY_BRIDGE) += $(addprefix frontends/drm/, bridge.o \
						  connector.o output.o properties.o)

obj-$(CONFIG_SERIAL_DISPLAY_SERDEV) += serial-display-serdev.o
serial-display-serdev-y := ports/serdev.o

obj-$(CONFIG_SERIAL_DISPLAY_SERIO) += serial-display-serio.o
serial-display-serio-y := ports/serio.o

obj-$(CONFIG_SERIAL_DISPLAY_KUNIT_TEST) += serial-display-kunit.o
serial-display-kunit-y := $(addprefix tests/, helpers.o digitalview-test.o nec-test.o \
			  parse-test.o scom-test.o tables-test.o)

# For trace.h and probed.h
ccflags-y += -I$(src) -I$(obj)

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
