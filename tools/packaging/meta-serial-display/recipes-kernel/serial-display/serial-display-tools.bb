# SPDX-License-Identifier: GPL-2.0-only
SUMMARY = "Helper and udev rules for the serial-display driver"

require serial-display.inc
SRC_URI += "file://userspace;subdir=source file://kernel;subdir=source"

DEPENDS = "udev"
RDEPENDS:${PN} = "udev"
RRECOMMENDS:${PN} = "serial-display kernel-module-serport"

inherit bash-completion pkgconfig

B = "${WORKDIR}/build"
EXTRA_OEMAKE = "-C ${S}/userspace O=${B} PREFIX=${prefix} BINDIR=${bindir} MANDIR=${mandir} \
    UDEVDIR=${nonarch_base_libdir}/udev UNITDIR=${systemd_system_unitdir}"

do_configure[noexec] = "1"

do_compile() {
    oe_runmake
}

do_install() {
    oe_runmake DESTDIR=${D} install
}

FILES:${PN} += "${nonarch_base_libdir}/udev ${systemd_system_unitdir}"
