# Everything that these targets write goes to build/ or target/.

BUILD ?= build
CARGO_TARGET_DIR ?= target
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
VENV := $(BUILD)/venv
PYTHON := PYTHONDONTWRITEBYTECODE=1 OPENBLAS_NUM_THREADS=1 $(VENV)/bin/python
NEEDS := scripts/install-packages

# The tests whose names begin with on_linux_ need its tools, or test what is its own.
LEFT_OUT := $(if $(filter Linux,$(shell uname -s)),,--skip on_linux_)

# These targets run what they build, so they build for this machine.
unexport CARGO_BUILD_TARGET

.PHONY: demo examples test test-portable test-all lint bench study header fortran dist release clean

demo: examples
	@mkdir -p $(BUILD)/demo && cd $(BUILD)/demo && ../cmake/fortran/examples/demo
	@echo "The files are in $(BUILD)/demo."

examples:
	@$(NEEDS) build
	cmake -S . -B $(BUILD)/cmake -DBLOCKFMM_EXAMPLES=ON --log-level=WARNING \
	    -DBLOCKFMM_CARGO_TARGET_DIR="$(abspath $(CARGO_TARGET_DIR))/cmake"
	MAKEFLAGS=--no-print-directory cmake --build $(BUILD)/cmake --parallel 4

test:
	@$(NEEDS) build mpi python tools
	cargo test --locked --no-fail-fast -- $(LEFT_OUT)

# The same with the twin of src/host/system/linux, which other systems get.
test-portable:
	BLOCKFMM_PORTABLE_HOST=1 $(MAKE) --no-print-directory test

test-all: test-portable
	@$(NEEDS) build mpi python all cross
	cargo test --locked --no-fail-fast -- --include-ignored

lint: $(VENV)/ready
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	$(VENV)/bin/ruff check benches
	$(VENV)/bin/ruff format --check benches
	$(VENV)/bin/mypy --config-file benches/pyproject.toml benches

# PARTS picks some of the tables; benches/bench.py lists them.
bench: release $(VENV)/ready
	@$(NEEDS) build mpi peers
	$(PYTHON) benches/bench.py $(BUILD)/bench $(PARTS)

SIZES ?= 128 256
study: release $(VENV)/ready
	$(PYTHON) benches/study.py $(BUILD)/study $(SIZES)

release:
	cargo build --release --locked

header:
	cp "$$(cargo check --message-format=json | \
	    sed -n 's/.*"out_dir":"\([^"]*\/blockfmm-[^"]*\)".*/\1/p')/blockfmm.h" include/

fortran:
	scripts/expand-fortran .

dist:
	scripts/make-archive blockfmm-$(VERSION) "$(BUILD)"

$(VENV)/ready: benches/requirements.txt
	@$(NEEDS) python
	python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --requirement $<
	@touch $@

clean:
	rm -rf "$(BUILD)"
	cargo clean
