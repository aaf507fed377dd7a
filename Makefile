PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: demo test lint types wheel-check bench audit build/typing

$(INSTALLED): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@

demo: $(INSTALLED)
	$(BIN)/ogive fit examples/carbon_fibres.csv --family exp_weibull

test: $(INSTALLED)
	$(BIN)/pytest --numprocesses auto --quiet

audit: $(INSTALLED)
	PYTHONPATH=tests $(BIN)/python -m audit $(ARGUMENTS)

bench: $(INSTALLED)
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[bench]"
	$(BIN)/python benchmarks/run.py

# Tools and editors cannot follow setuptools' package-dir, so they get the installed layout as links.
build/typing:
	rm -rf $@
	mkdir -p $@/ogive
	ln -s "$(CURDIR)"/toolkit/* "$(CURDIR)"/derive "$(CURDIR)"/generated "$(CURDIR)"/runtime $@/ogive/

lint: $(INSTALLED) build/typing
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	PYTHONPATH=build/typing $(BIN)/lint-imports --no-cache --no-logo

types: $(INSTALLED) build/typing
	MYPYPATH=build/typing $(BIN)/mypy -p ogive

wheel-check: $(INSTALLED)
	.ci/check-wheel
