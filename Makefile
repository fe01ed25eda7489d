PYTHON ?= python3
BIN := .venv/bin
# The tests start many processes, which should not each compile the package.
# Each worker fills a core, so OpenBLAS's threads would only spin. And each starts a browser and a
# server of its own, so a worker without a core adds work and saves no time.
PYTEST := PYTHONDONTWRITEBYTECODE= OPENBLAS_NUM_THREADS=1 \
	$(BIN)/pytest -n logical --maxprocesses 3 --dist worksteal

.PHONY: run test restarts lint bench animation

run: .venv/app
	$(BIN)/reachability

test: .venv/dev node_modules
	$(PYTEST) -m "not restarts"

restarts: .venv/dev
	$(PYTEST) -m restarts

lint: .venv/dev node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

bench: .venv/dev
	$(BIN)/python -m benchmarks $(ONLY)

animation: .venv/dev
	$(BIN)/python -m docs.record

node_modules: package.json
	if command -v npm >/dev/null; then npm install --silent --no-package-lock && touch $@; fi

.venv/app: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt
	touch $@

.venv/dev: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -e ".[dev]"
	touch $@ .venv/app
