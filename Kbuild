# SPDX-License-Identifier: GPL-2.0-only
#
# Outside a kernel tree nothing reads kernel/Kconfig, so this stands in for it:
# whatever the kernel can support is built, unless the command line says "n".

ifdef CONFIG_MODULES
ifndef CONFIG_BACKLIGHT_CLASS_DEVICE
$(error serial-display needs a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE)
endif
endif

export CONFIG_SERIAL_DISPLAY := m
export CONFIG_SERIAL_DISPLAY_SERDEV := $(if $(CONFIG_SERIAL_DEV_BUS),m)
export CONFIG_SERIAL_DISPLAY_SERIO := $(if $(CONFIG_SERIO),m)
export CONFIG_SERIAL_DISPLAY_KUNIT_TEST := $(if $(CONFIG_KUNIT),m)

here := $(dir $(lastword $(MAKEFILE_LIST)))
vendor-symbols := $(shell sed -n 's/^vendors-..\(CONFIG_[A-Z0-9_]*\).*/\1/p' $(here)kernel/Makefile)
$(foreach symbol,$(vendor-symbols),$(eval export $(symbol) := y))

# These are not "m", so the code has to be told of them as well.
export CONFIG_SERIAL_DISPLAY_HWMON := $(if $(CONFIG_HWMON),y)
export CONFIG_SERIAL_DISPLAY_DRM := $(if $(CONFIG_DRM),y)
bridge-needs := $(and $(filter y,$(CONFIG_SERIAL_DISPLAY_DRM)),$(CONFIG_OF), \
		      $(CONFIG_DRM_PANEL_BRIDGE),$(CONFIG_VIDEOMODE_HELPERS))
export CONFIG_SERIAL_DISPLAY_BRIDGE := $(if $(bridge-needs),y)
subdir-ccflags-$(CONFIG_SERIAL_DISPLAY_HWMON) += -DCONFIG_SERIAL_DISPLAY_HWMON
subdir-ccflags-$(CONFIG_SERIAL_DISPLAY_DRM) += -DCONFIG_SERIAL_DISPLAY_DRM
subdir-ccflags-$(CONFIG_SERIAL_DISPLAY_BRIDGE) += -DCONFIG_SERIAL_DISPLAY_BRIDGE

obj-m += kernel/
