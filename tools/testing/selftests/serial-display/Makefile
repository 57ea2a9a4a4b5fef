# SPDX-License-Identifier: GPL-2.0-only
# Every .c and .sh file in a subject's folder is a suite, and a .mk file beside it
# may add to its flags. Paths in a .mk file start here.
# Outside a kernel tree, KERNEL_SOURCE names one for lib.mk and the harness.

KERNEL_SOURCE ?= ../../../..
EMULATOR := ../../emulator
SUBJECTS := $(filter-out lib/ modules/,$(wildcard */))

vpath %.c $(SUBJECTS)

TEST_GEN_PROGS := $(basename $(notdir $(wildcard $(SUBJECTS:=*.c))))
TEST_GEN_PROGS_EXTENDED := display-emulator
TEST_PROGS := $(wildcard $(SUBJECTS:=*.sh))
TEST_FILES := $(wildcard lib/*.sh)

CFLAGS += -O1 -Wall -Werror -pthread -iquote . -I$(selfdir)
# The harness prints a pointer as a uintmax_t, which is wider on 32-bit machines.
CFLAGS += -Wno-pointer-to-int-cast
LDFLAGS += -static -s

include $(KERNEL_SOURCE)/tools/testing/selftests/lib.mk

HEADERS := $(wildcard */*.h)
LIB_OBJECTS := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard lib/*.c))
EXTRA_CLEAN := $(OUTPUT)/lib

$(LIB_OBJECTS): $(OUTPUT)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE.c) $< -o $@

$(OUTPUT)/lib/libtest.a: $(LIB_OBJECTS)
	$(RM) $@
	$(CROSS_COMPILE)ar rcs $@ $^

$(TEST_GEN_PROGS): $(OUTPUT)/lib/libtest.a

$(OUTPUT)/display-emulator: $(wildcard $(EMULATOR)/*.[ch] $(EMULATOR)/*/*.[ch])
	$(MAKE) -C $(EMULATOR) O=$(abspath $(OUTPUT)) CC=$(CC) LDFLAGS="$(LDFLAGS)"

-include $(wildcard $(SUBJECTS:=*.mk))
