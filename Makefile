PYTHON ?= python3
FUZZ_SECONDS ?= 60
BIN := .venv/bin

.PHONY: demo test types lint docs wheel bundle fuzz lock

demo: .venv/installed
	mkdir -p build
	@# The example has deliberate faults, so the check is meant to exit with 1.
	$(BIN)/bazbin check examples/building --lang both -o build/example.pdf; test $$? -eq 1

test: .venv/installed-dev
	$(MAKE) -j2 types lint
	@# One thread for each worker's linear algebra, or the workers fight for the cores.
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n auto --dist worksteal

types: .venv/installed-dev
	$(BIN)/mypy

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	$(BIN)/python tools/rule_pages.py --check
	$(BIN)/python tools/published.py --check

# The pages that are made from the packs, the tests and the model.
docs: .venv/installed-dev
	$(BIN)/python tools/rule_pages.py
	$(BIN)/python tools/published.py
	$(BIN)/python tools/schema.py

# Builds dist/, and proves it in new environments outside the checkout.
wheel: .venv/installed-dev
	$(BIN)/python tools/prove_wheel.py

# For an office without the internet. BUNDLE_PYTHONS=3.13 serves one version of Python, and is smaller.
bundle: .venv/installed-dev
	$(BIN)/python tools/bundle.py $(BUNDLE_PYTHONS)

fuzz: .venv/installed-dev
	rm -f build/fuzz/crash-*
	for target in bars expression e2k structure checked project csv zip storeys; do \
		PYTHONPATH=checker:tests $(BIN)/python -m fuzz.run $$target $(FUZZ_SECONDS) build/fuzz || exit 1; \
	done
	@! ls build/fuzz/crash-* 2>/dev/null

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) tools/install.py

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install -q -c constraints.txt -e ".[dev]"
	touch $@

# Pins what is installed now. A pin installs nothing: the markers of pyproject.toml decide what each system gets.
lock:
	$(BIN)/python -m pip list --format=freeze --exclude bazbin --exclude pip --exclude setuptools > constraints.txt
