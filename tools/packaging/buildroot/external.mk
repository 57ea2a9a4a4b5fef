# SPDX-License-Identifier: GPL-2.0-only
include $(BR2_EXTERNAL_SERIAL_DISPLAY_PATH)/package/serial-display/serial-display.mk
