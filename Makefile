# Every target installs what it needs. docs/development.md describes them.

TOOLS := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/pailfit
export PATH := $(TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH):$(HOME)/.cargo/bin
# Some versions of make look a bare command up in the old PATH.
SHELL := /usr/bin/env bash

.PHONY: serve dist quick package test lint format bench

serve: build/index.html
	@scripts/setup.sh wasm trunk
	@if command -v trunk >/dev/null; then trunk serve; else tsx scripts/build/main.ts serve; fi

dist: build/index.html
	@scripts/setup.sh wasm trunk
	@if command -v trunk >/dev/null; then trunk build; else tsx scripts/build/main.ts dist; fi

# Trunk.toml says why Trunk reads a copy.
build/index.html: index.html
	@mkdir -p build && cp $< $@

# For development: the same site, unoptimised and without the threaded solver.
quick:
	@scripts/setup.sh wasm
	@tsx scripts/build/main.ts quick

# What `npm pack` packs: dist/ and the type declarations.
package:
	@scripts/setup.sh wasm
	tsx scripts/build/main.ts package

test: dist lint
	@scripts/setup.sh browsers
	cargo test --locked --all-features
	playwright test

lint:
	@scripts/setup.sh wasm linters
	cargo fmt --check
	cargo clippy --locked --all-features --all-targets -- -D warnings
	tsx scripts/build/main.ts lint
	biome ci --error-on-warnings
	tsc
	tsc --project www/workers
	tsc --project scripts

format:
	@scripts/setup.sh linters
	cargo fmt
	biome check --write

bench: dist
	@scripts/setup.sh browsers
	cargo build --locked --release
	tsx benches/run.ts
