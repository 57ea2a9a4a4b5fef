# SPDX-License-Identifier: GPL-2.0-only
SUMMARY = "Helper and udev rules for the serial-display driver"

require serial-display.inc
# The helper is built from the driver's protocols too.
SRC_URI += "file://userspace;subdir=${BP} file://kernel;subdir=${BP} \
    file://tools/packaging/serial-display.init;subdir=${BP}"

DEPENDS = "udev"
RDEPENDS:${PN} = "udev util-linux-setsid"
RRECOMMENDS:${PN} = "serial-display kernel-module-serport"

inherit bash-completion pkgconfig update-rc.d

INITSCRIPT_NAME = "serial-display"
INITSCRIPT_PARAMS = "defaults 30"

B = "${WORKDIR}/build"
EXTRA_OEMAKE = "-C ${S}/userspace O=${B} PREFIX=${prefix} BINDIR=${bindir} MANDIR=${mandir} \
    UDEVDIR=${nonarch_base_libdir}/udev UNITDIR=${systemd_system_unitdir}"

do_configure[noexec] = "1"

do_compile() {
    oe_runmake
}

do_install() {
    oe_runmake DESTDIR=${D} install
    install -D -m 755 ${S}/tools/packaging/serial-display.init \
        ${D}${sysconfdir}/init.d/serial-display
}

FILES:${PN} += "${nonarch_base_libdir}/udev ${systemd_system_unitdir}"
