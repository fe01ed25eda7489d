PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench animation

run: .venv/app
	$(BIN)/reachability

# The tests start many servers, which should not each compile the package.
test: .venv/dev node_modules
	PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -n 3 --dist worksteal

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
