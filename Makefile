PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: demo test lint types wheel-check bench

$(INSTALLED): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@

demo: $(INSTALLED)
	$(BIN)/ogive fit examples/carbon_fibres.csv --family exp_weibull

test: $(INSTALLED)
	$(BIN)/pytest --numprocesses auto --quiet

bench: $(INSTALLED)
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[bench]"
	$(BIN)/python benchmarks/run.py

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# Mypy and editors cannot follow setuptools' package-dir, so they get the installed layout as links.
types: $(INSTALLED)
	rm -rf build/typing
	mkdir -p build/typing/ogive
	ln -s "$(CURDIR)"/toolkit/* "$(CURDIR)"/derive "$(CURDIR)"/generated "$(CURDIR)"/runtime build/typing/ogive/
	MYPYPATH=build/typing $(BIN)/mypy -p ogive

wheel-check: $(INSTALLED)
	.ci/check-wheel
