# SPDX-License-Identifier: GPL-2.0-only
# The commands for people; the kernel's build system reads Kbuild instead.
# "make help" shows every "##" comment of this file.

KDIR ?= /lib/modules/$(shell uname -r)/build
VM := tools/testing/vm

# A target with a "##" comment is a command, never a file.
.PHONY: $(shell sed -n 's/^\([a-z-]*\):.* \#\# .*/\1/p' Makefile)

modules: ## Build the modules for the running kernel, or KDIR (the default)
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

tools: ## Build serial-displayctl, in build/userspace
	@pkg-config --exists libudev || $(VM)/install-packages.sh gcc libc6-dev libudev-dev pkgconf
	$(MAKE) -C userspace O="$(CURDIR)/build/userspace"

# The helper's makefile runs in another directory, so DESTDIR must be absolute.
STAGE = DESTDIR="$(if $(DESTDIR),$(shell realpath -m "$(DESTDIR)"))"

install: tools ## Install the driver through DKMS, and serial-displayctl with its rules
	@$(STAGE) tools/packaging/dkms.sh install
	$(MAKE) -C userspace O="$(CURDIR)/build/userspace" $(STAGE) install

uninstall: ## Remove what make install put there
	@$(STAGE) tools/packaging/dkms.sh uninstall
	$(MAKE) -C userspace O="$(CURDIR)/build/userspace" $(STAGE) uninstall

deb: ## Build a DKMS package and a tools package, in build/deb
	@tools/packaging/deb.sh

demo: ## Boot Debian's kernel in QEMU with an emulated panel, and show it working
	@$(VM)/demo/demo.sh

test: ## Run the selftests of the driver, in QEMU on Debian's kernel, and of the helper
	@EXCEPT=$(if $(ONLY)$(KERNELS),,pc_) $(VM)/test.sh $(or $(KERNELS),newest-amd64 newest)

test-pc: ## Run those that need a whole PC, with systemd, udev and USB
	@ONLY="$(or $(ONLY),pc_)" $(VM)/test.sh newest-amd64

test-brief: ## Run a choice of them on the oldest kernel, and on that of test-debug
	@$(VM)/test.sh debug:brief oldest:brief

test-kernels: ## Run all of them, and on the oldest kernel too (slow)
	@$(VM)/test.sh newest-amd64 newest oldest

test-newest: ## Run them on Debian's newest kernel, in a root of unstable (slow)
	@TARGETS="demo test test-pc" tools/testing/distributions.sh unstable

test-distributions: ## Run make demo and make test in bare roots of three Debian releases (slow)
	@tools/testing/distributions.sh $(or $(RELEASES),bookworm trixie unstable)

test-desktop: ## Press the brightness keys on a running GNOME desktop (slow)
	@tools/testing/desktop/run.sh

test-debug: ## Run the selftests and KUnit on a kernel with KASAN, UBSAN, lockdep and kmemleak (slow)
	@$(VM)/test.sh debug

soak: ## Run 23,800 mixed operations, or SOAK_OPERATIONS from SOAK_SEED, on a faulty line
	@ONLY=soak SOAK_OPERATIONS=$(or $(SOAK_OPERATIONS),23800) $(VM)/test.sh $(or $(KERNELS),newest)

test-packages: ## Install the packages into a clean Debian root, boot it, and purge them
	@tools/testing/packages/run.sh

test-overlays: ## Apply the overlays in dts/ to their boards' device trees
	@tools/testing/overlays.sh

test-boards: ## Boot the overlays on QEMU's Raspberry Pi 4 and i.MX 8M Plus EVK (slow)
	@tools/testing/boards/boards.sh

test-images: ## Build what the Buildroot and Yocto recipes name, and boot it (slow)
	@tools/testing/boards/images.sh

test-judge: ## Check that a warning, a hang, a skip or an empty run would fail the tests
	@$(VM)/test-judge.sh

lint: ## Run checkpatch, sparse, cppcheck, shellcheck, dt-schema and Sphinx
	@tools/testing/lint.sh $(ONLY)

fuzz: ## Fuzz the reply parsers and the sysfs value parser, briefly or for FUZZ_SECONDS each
	@tools/testing/fuzz/run.sh

bench: ## Measure the driver beside the wire's own time and a program on the tty
	@tools/testing/bench/run.sh

docs: ## Build the manual, in build/html
	@$(VM)/install-packages.sh python3-sphinx
	/usr/bin/sphinx-build -q -E -W --keep-going -b html Documentation build/html

clean: ## Remove what was built here; the download cache stays
	if test -e "$(KDIR)/Makefile"; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi
	rm -rf build

help: ## List the targets and variables
	@awk -F ':.* ## ' '/^[a-z-]+:.* ## / { printf "make %-19s %s\n", $$1, $$2 } \
		sub(/^## ?/, "")' Makefile

##
## KDIR, ARCH, CROSS_COMPILE   the kernel to build for, as Kbuild takes them
## PREFIX, DESTDIR             where to install: /usr/local, and a staging directory
## ONLY=name                   only the suites whose names start so, or that part of lint
## KERNELS=6.12                test only these of apt's kernels: 6.12, 6.1, 6.12-amd64, newest, ...
## SERIAL_DISPLAY_CACHE=dir    keep downloads there, not in ~/.cache/serial-display
