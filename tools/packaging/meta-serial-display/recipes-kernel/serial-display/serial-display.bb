# SPDX-License-Identifier: GPL-2.0-only
SUMMARY = "Kernel modules for monitors and projectors controlled over RS-232"

require serial-display.inc
SRC_URI += "file://Kbuild;subdir=${BP} file://kernel;subdir=${BP}"

inherit module

# The kernel's makefile takes these targets straight to Kbuild.
EXTRA_OEMAKE += "-C ${STAGING_KERNEL_DIR} M=${S} CONFIG_SERIAL_DISPLAY_KUNIT_TEST=n"
MAKE_TARGETS = "modules"

# Without udev, nothing else would load it.
KERNEL_MODULE_AUTOLOAD += "serial-display-serdev"
