TEST_SOURCES := $(sort $(shell find tests -name '*.c'))
C_FILES := $(sort $(shell find $(FOLDERS) tests -name '*.[ch]'))
TEST_INCLUDES := $(patsubst -I%,-isystem %,$(call pkg,--cflags,cmocka umockdev-1.0))
TEST_LIBS := $(LIBS) $(call pkg,--libs,cmocka umockdev-1.0 libzip expat)
SANITIZED := $(MAKE) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZERS)'
PYTEST := PYTHONDONTWRITEBYTECODE=1 $(PYTHON) -m pytest -q -rs -p no:cacheprovider
FUZZERS := profile sequence bench receiving label decoder handler table
READER_FUZZERS := vcd saleae capture
FUZZ_SECONDS ?= 300

$(BUILD)/tests/unit: $(call objects,$(wildcard tests/unit/*.c))
$(BUILD)/tests/frames: $(call objects,tests/tools/frames.c)
$(BUILD)/tests/usb-device: $(call objects,tests/tools/usb_device.c)
$(BUILD)/tests/cells: $(call objects,tests/tools/cells.c)
$(addprefix $(BUILD)/tests/,unit frames usb-device cells): $(LIBRARY) $(RESOURCES)
	@mkdir -p $(@D)
	@echo LD $@
	@$(CC) $(CFLAGS) $(filter %.o,$^) $(LIBRARY) $(TEST_LIBS) -o $@

test-programs: all $(addprefix $(BUILD)/tests/,unit frames usb-device cells)

# The unit tests always run under ASan and UBSan. Only the end-to-end tests differ between these two.
test: END_TO_END_BUILD = $(BUILD)
test-sanitized: END_TO_END_BUILD = $(BUILD)/sanitized
test test-sanitized:
	@packaging/packages.sh build test
	@$(MAKE) test-programs
	+@$(SANITIZED) test-programs
	@SHARED=$(abspath ../shared) $(BUILD)/sanitized/tests/unit
	@OLEDQC_BUILD=$(END_TO_END_BUILD) OLEDQC_PLAIN_BUILD=$(BUILD) $(PYTEST) -n $$(($(JOBS) + 2)) tests/e2e

test-debian-12 test-debian-13: test-debian-%:
	@packaging/packages.sh bare-root
	@tests/tools/bare_root.sh $* $(BUILD)/debian-$*

lint:
	@packaging/packages.sh build lint
	@$(PYTHON) tests/tools/layers.py
	@clang-format --dry-run --Werror $(C_FILES)
	@$(PYTHON) -m pyflakes tests
	@$(MAKE) $(addprefix tidy/,$(SOURCES) $(TEST_SOURCES))
	@echo Lint is clean.

tidy/%:
	@out=$$(clang-tidy --quiet $* -- $(DEFINES) $(TEST_INCLUDES) 2>&1) || { echo "$$out"; exit 1; }

format:
	@clang-format -i $(C_FILES)

bench sweep:
	@packaging/packages.sh build test bench
	@$(MAKE) test-programs
	@OLEDQC_BUILD=$(BUILD) PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=tests/e2e $(PYTHON) tests/measure/$@.py $(ONLY)

$(BUILD)/tests/fuzzer: $(call objects,tests/tools/fuzzer.c) $(RESOURCES)
$(BUILD)/tests/fuzzer: LIBS += $(call pkg,--libs,libzip expat)
$(BUILD)/tests/reader-fuzzer: $(call objects,tests/tools/reader_fuzzer.c)
$(BUILD)/tests/reader-fuzzer: LIBS += $(call pkg,--libs,libsigrok libzip libdeflate)
$(BUILD)/tests/fuzzer $(BUILD)/tests/reader-fuzzer: $(LIBRARY)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) -fsanitize=fuzzer $(filter %.o,$^) $(LIBRARY) $(LIBS) -o $@

fuzz:
	@packaging/packages.sh build fuzz
	@$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link -fexceptions' \
	    $(addprefix fuzz/,$(FUZZERS) $(READER_FUZZERS))

$(addprefix fuzz/,$(READER_FUZZERS)): fuzz/%: $(BUILD)/tests/reader-fuzzer
	@tests/tools/fuzz.sh $(BUILD) $* $(FUZZ_SECONDS)

fuzz/%: $(BUILD)/tests/fuzzer $(DATA)
	@tests/tools/fuzz.sh $(BUILD) $* $(FUZZ_SECONDS)
