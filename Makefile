VERSION := 1.2.0
PREFIX ?= /usr/local
BUILD ?= build
PYTHON ?= /usr/bin/python3
JOBS := $(shell nproc)
MAKEFLAGS += --no-print-directory
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(JOBS)
endif

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wconversion $(if $(CI),-Werror)
SANITIZERS := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
PACKAGES := gio-2.0 json-glib-1.0 libftdi1 libusb-1.0 sqlite3 pangocairo gsl libturbojpeg libpng libexif
OWN_PACKAGES := libsigrok libv4l2 libserialport libzip expat libtirpc libdeflate libpq gtk+-unix-print-3.0 x11
pkg = $(shell pkg-config $(1) $(2) 2>/dev/null)
INCLUDES := $(patsubst -I%,-isystem %,$(call pkg,--cflags,$(PACKAGES) $(OWN_PACKAGES)))
DEFINES := -std=c11 -D_GNU_SOURCE -DOLEDQC_VERSION='"$(VERSION)"' -I. $(INCLUDES)
LIBS := -Wl,--as-needed $(call pkg,--libs,$(PACKAGES)) -lxlsxwriter -lm

FOLDERS := base drivers fixtures sequences db station reports ui
SOURCES := $(sort $(shell find $(FOLDERS) -name '*.c'))
MAINS := $(filter %/main.c %_main.c,$(SOURCES))
STAND_IN := $(wildcard fixtures/virtual/stand_in/*.c)
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
LIBRARY := $(BUILD)/obj/liboledqc.a
RESOURCES := $(BUILD)/obj/resources.o
EMBEDDED := $(wildcard db/*.sql db/*/*.sql reports/*/*.css ui/gtk/*/*.ui ui/gtk/*/*.css)

HELPERS := $(BUILD)/lib/oledqc
SHARE := $(BUILD)/share/oledqc
PROGRAMS := $(BUILD)/bin/oledqc $(addprefix $(HELPERS)/oledqc-,worker bench sync ui)
STAND_INS := $(addprefix $(HELPERS)/virtual/,libusb-1.0.so.0 libserialport.so.0 optics.so)
DATA := $(SHARE)/benches/camera.ini \
        $(patsubst drivers/instruments/models/%,$(SHARE)/instruments/%,$(wildcard drivers/instruments/models/*.ini)) \
        $(patsubst fixtures/%,$(SHARE)/%,$(wildcard fixtures/modules/*.ini fixtures/benches/*.ini)) \
        $(patsubst station/sampling/standards/files/%,$(SHARE)/standards/%,$(wildcard station/sampling/standards/files/*.ini)) \
        $(patsubst sequences/files/%,$(SHARE)/sequences/%,$(wildcard sequences/files/*.ini)) \
        $(patsubst ui/gtk/po/%.po,$(BUILD)/share/locale/%/LC_MESSAGES/oledqc.mo,$(wildcard ui/gtk/po/*.po))

.PHONY: all check-packages demo test test-sanitized test-debian-12 test-debian-13 test-programs
.PHONY: lint format bench fuzz sweep install uninstall deb clean
.DELETE_ON_ERROR:

all: $(PROGRAMS) $(STAND_INS) $(DATA)

check-packages:
	@pkg-config --exists $(PACKAGES) $(OWN_PACKAGES) || \
	    { echo 'Libraries are missing. "make demo" or "packaging/packages.sh build" installs them.'; exit 1; }

$(BUILD)/obj/%.o: %.c Makefile | check-packages
	@mkdir -p $(@D)
	@echo CC $<
	@$(CC) $(DEFINES) $(if $(filter tests/%,$<),$(TEST_INCLUDES) -Wall,$(WARNINGS)) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/obj/resources.c: $(EMBEDDED) | check-packages
	@mkdir -p $(@D)
	@{ echo '<gresources><gresource prefix="/oledqc">'; printf '<file>%s</file>\n' $(EMBEDDED); \
	   echo '</gresource></gresources>'; } > $@.xml
	@glib-compile-resources --generate-source --target=$@ $@.xml

$(RESOURCES): $(BUILD)/obj/resources.c
	@$(CC) $(INCLUDES) $(CFLAGS) -c $< -o $@

$(LIBRARY): $(call objects,$(filter-out $(MAINS) $(STAND_IN),$(SOURCES)))
	@rm -f $@ && $(AR) qcs $@ $^

# Each program takes from the one archive only what it calls, and so loads only those libraries.
$(BUILD)/bin/oledqc: $(call objects,ui/cli/main.c) $(RESOURCES)
$(HELPERS)/oledqc-worker: $(call objects,drivers/instruments/worker/main.c)
# Debian's liblxi needs libtirpc, and does not say so.
$(HELPERS)/oledqc-worker: LIBS += -Wl,--no-as-needed -llxi -ltirpc -Wl,--as-needed
$(HELPERS)/oledqc-bench: $(call objects,fixtures/virtual/model/main.c)
$(HELPERS)/oledqc-sync: $(call objects,ui/cli/sync_main.c) $(RESOURCES)
$(HELPERS)/oledqc-ui: $(call objects,ui/gtk/main.c) $(RESOURCES)
$(PROGRAMS): $(LIBRARY)
	@mkdir -p $(@D)
	@echo LD $@
	@$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(LIBRARY) $(LIBS) $(call pkg,--libs,$(OWN_PACKAGES)) -o $@

# Other people's programs load these, so they are never built with sanitizers.
$(HELPERS)/virtual/libusb-1.0.so.0: $(wildcard fixtures/virtual/stand_in/libusb*)
$(HELPERS)/virtual/libserialport.so.0: fixtures/virtual/stand_in/libserialport.c
$(HELPERS)/virtual/optics.so: fixtures/virtual/stand_in/optics.c | $(HELPERS)/virtual/dev/ttyUSB0
$(HELPERS)/virtual/dev/ttyUSB0:
	@mkdir -p $(@D) && touch $@
$(STAND_INS): fixtures/virtual/link.c fixtures/virtual/link.h | check-packages
	@mkdir -p $(@D)
	@echo LD $@
	@$(CC) $(DEFINES) $(WARNINGS) -O2 -shared -fPIC -Wl,-soname,$(@F),-Bsymbolic $(filter %.c,$^) -o $@

$(SHARE)/sequences/%: sequences/files/%
	@install -D -m 644 $< $@
$(SHARE)/standards/%: station/sampling/standards/files/%
	@install -D -m 644 $< $@
$(SHARE)/instruments/%: drivers/instruments/models/%
	@install -D -m 644 $< $@
$(SHARE)/benches/camera.ini: fixtures/benches/reference.ini fixtures/benches/optics.part
	@mkdir -p $(@D) && { sed 's/^name = .*/name = camera/' $<; echo; cat $(word 2,$^); } > $@
$(SHARE)/%: fixtures/%
	@install -D -m 644 $< $@
$(BUILD)/share/locale/%/LC_MESSAGES/oledqc.mo: ui/gtk/po/%.po | check-packages
	@mkdir -p $(@D) && msgfmt --check -o $@ $<

demo:
	@packaging/packages.sh build
	@$(MAKE) all
	@rm -rf $(BUILD)/demo && mkdir -p $(BUILD)/demo
	@$(BUILD)/bin/oledqc selftest --db $(BUILD)/demo/demo.db --bench virtual --seed 1 --module QG-2864KMBEG01
	@$(BUILD)/bin/oledqc inspect --db $(BUILD)/demo/demo.db --bench virtual --seed 1 \
	    --lot DEMO-1 --module QG-2864KMBEG01 --lot-size 810 --supplier Allvision --inspector Demo \
	    --fault 12:open-row=17 --fault 31:icc=0.0163 --fault 47:cosmetic=spot:0.4x0.2 \
	    --fault 66:pixel-short=90/40; test $$? -eq 1
	@$(BUILD)/bin/oledqc report DEMO-1 --db $(BUILD)/demo/demo.db -o $(BUILD)/demo/DEMO-1.pdf

clean:
	rm -rf $(BUILD)

-include tests/tests.mk packaging/packaging.mk
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
