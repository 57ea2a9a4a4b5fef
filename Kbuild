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

obj-m += kernel/
