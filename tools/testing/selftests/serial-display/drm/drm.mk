# SPDX-License-Identifier: GPL-2.0-only
# The DRM suites use libdrm: Debian's for a guest's architecture, or else this machine's.

DRM_SUITES := $(addprefix $(OUTPUT)/,$(basename $(notdir $(wildcard drm/*.c))))

ifdef DEB_ARCH
LIBDRM = $(shell ../../vm/fetch-packages.sh $(DEB_ARCH) libdrm-dev)
LIBDRM_CFLAGS = -isystem $(LIBDRM)/usr/include/libdrm -idirafter $(LIBDRM)/usr/include
LIBDRM_LIBS = $(wildcard $(LIBDRM)/usr/lib/*/libdrm.a)
else
LIBDRM_CFLAGS = $(shell pkg-config --cflags libdrm)
LIBDRM_LIBS = $(shell pkg-config --static --libs libdrm)
endif

$(OUTPUT)/lib/kms.o: drm/kms/kms.c $(wildcard drm/kms/*.h) $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE.c) $(LIBDRM_CFLAGS) $< -o $@

$(DRM_SUITES): $(OUTPUT)/lib/kms.o
$(DRM_SUITES): private CFLAGS += $(LIBDRM_CFLAGS)
$(DRM_SUITES): private LDLIBS += $(OUTPUT)/lib/libtest.a $(LIBDRM_LIBS)
