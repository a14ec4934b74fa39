PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
BRIGHTWAY := .venv-brightway/installed
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

# Tests start many processes, and each would compile the whole source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test medium quick bench lint lowest messages requirements demo-packages test-packages

demo: export CFP_DATA_DIR ?= $(CURDIR)/data
demo: .venv/requirements.installed
	@$(BIN)/python -m cfpsite.translations
	exec $(BIN)/python manage.py demo --port $(PORT)

# One process more than there are cores, since one of them mostly waits for services.
test: test-packages lint
	$(PYTEST) --numprocesses $$(($$(getconf _NPROCESSORS_ONLN) + 1))

medium: test-packages .venv/requirements-dev.installed
	$(PYTEST) -m "not browser and not services"

quick: .venv/requirements-dev.installed
	$(PYTEST) -m "not slow and not database" tests/pcrs tests/factors \
		$(addprefix tests/declarations/,domain presentation services management test_*.py)

# Single rows: make bench ROWS="ledger pages". See docs/performance.md.
bench: test-packages .venv/requirements-dev.installed $(if $(ROWS),$(if $(filter ledger,$(ROWS)),$(BRIGHTWAY)),$(BRIGHTWAY))
	@$(BIN)/python -m cfpsite.translations
	@$(BIN)/python -m benchmarks $(ROWS)

$(BRIGHTWAY): benchmarks/brightway.txt
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet --disable-pip-version-check -r $<
	@touch $@

lint: .venv/requirements-dev.installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/django-admin makemigrations --check --dry-run --settings tests.settings --pythonpath .

lowest: demo-packages
	@PYTHON=$(PYTHON) bash .ci/lowest

messages: .venv/requirements.installed
	@PYTHON=$(PYTHON) bash .ci/install-packages messages
	$(BIN)/python manage.py makemessages
	$(BIN)/python -m cfpsite.translations

# Needs uv. Run it after changing the dependencies in pyproject.toml.
requirements:
	uv pip compile -q pyproject.toml --universal --python-version 3.11 --generate-hashes -o requirements.txt
	uv pip compile -q pyproject.toml --group dev --universal --python-version 3.11 --generate-hashes \
		-c requirements.txt -o requirements-dev.txt

demo-packages test-packages:
	@PYTHON=$(PYTHON) bash .ci/install-packages $(@:-packages=)

$(BIN)/pip: | demo-packages
	$(PYTHON) -m venv .venv

.venv/%.installed: %.txt | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile --require-hashes -r $<
	@touch $@
