# SPDX-License-Identifier: GPL-2.0-only
# Builds the checkout that holds this layer.

PV = "0.2.0"
LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b4d5b2e5442ae8d5f35b78a0fa00273f"

FILESEXTRAPATHS:prepend := "${SERIAL_DISPLAY_CHECKOUT}:"
# Releases differ in where they unpack, but in each the default S ends in BP.
SRC_URI = "file://COPYING;subdir=${BP}"
