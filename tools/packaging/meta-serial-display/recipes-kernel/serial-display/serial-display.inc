# SPDX-License-Identifier: GPL-2.0-only
# Builds the checkout that holds this layer. Not yet built with BitBake itself.

PV = "0.2.0"
LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b4d5b2e5442ae8d5f35b78a0fa00273f"

FILESEXTRAPATHS:prepend := "${SERIAL_DISPLAY_CHECKOUT}:"
SRC_URI = "file://COPYING;subdir=source"
S = "${WORKDIR}/source"
