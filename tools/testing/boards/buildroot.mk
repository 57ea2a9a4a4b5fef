# SPDX-License-Identifier: GPL-2.0-only
# Stands in for Buildroot, which Debian lacks: the steps of its generic-package and
# kernel-module for a local package, with all else taken from the package's own file.
#
# usage: make -f buildroot.mk BR2_EXTERNAL=DIR BUILD_DIR=DIR TARGET_DIR=DIR LINUX_DIR=DIR \
#		LINUX_MAKE_FLAGS=... TARGET_CONFIGURE_OPTS=... [BR2_PACKAGE_SERIAL_DISPLAY_TOOLS=y]

MAKEOVERRIDES :=
INSTALL := install

# The kernel is built already, so it has to have the options.
KCONFIG_ENABLE_OPT = grep -x '$1=[ym]' $(LINUX_DIR)/.config
KCONFIG_SET_OPT = grep -x '$1=$2' $(LINUX_DIR)/.config

name := $(shell sed -n 's/^name: //p' $(BR2_EXTERNAL)/external.desc)
BR2_EXTERNAL_$(name)_PATH := $(BR2_EXTERNAL)
kernel-module = kernel_make = $$(MAKE) -C $$(LINUX_DIR) $$(LINUX_MAKE_FLAGS) \
	INSTALL_MOD_PATH=$$(TARGET_DIR) $$(SERIAL_DISPLAY_MODULE_MAKE_OPTS) PWD=$$(@D)/. M=$$(@D)/.

include $(BR2_EXTERNAL)/external.mk

$(BUILD_DIR)/installed:
	rsync -au --chmod=u=rwX,go=rX $(SERIAL_DISPLAY_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS) \
		--exclude .git $(SERIAL_DISPLAY_SITE)/ $(@D)
	cd $(@D) && ls $(SERIAL_DISPLAY_LICENSE_FILES)
	$(SERIAL_DISPLAY_LINUX_CONFIG_FIXUPS)
	+$(SERIAL_DISPLAY_BUILD_CMDS)
	+$(kernel_make) modules
	+$(SERIAL_DISPLAY_INSTALL_TARGET_CMDS)
	$(SERIAL_DISPLAY_INSTALL_INIT_SYSV)
	+$(kernel_make) modules_install
