# Every target installs what it needs. docs/development.md describes them.

TOOLS := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/pailfit
export PATH := $(TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH):$(HOME)/.cargo/bin
# Some versions of make look a bare command up in the old PATH.
SHELL := /usr/bin/env bash
# Otherwise cargo tries to join the job server of `make test`.
export CARGO_MAKEFLAGS :=

.PHONY: serve dist quick package test test-frameworks check-rust check-site lint lint-rust lint-site format bench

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

# Each half often leaves a core idle, so they run side by side.
test:
	@scripts/setup.sh wasm trunk linters browsers nginx
	@$(MAKE) --no-print-directory --jobs=2 check-rust check-site
	playwright test --grep-invert @frameworks

# The packed package in the apps of examples/. It downloads their tools.
test-frameworks: dist
	@scripts/setup.sh browsers
	playwright test --grep @frameworks

check-rust: lint-rust
	cargo test --locked --workspace --all-features

check-site: dist
	@$(MAKE) --no-print-directory lint-site

lint: lint-rust lint-site

lint-rust:
	@scripts/setup.sh linters
	cargo fmt --all --check
	cargo fmt --check --manifest-path scripts/bindgen/Cargo.toml
	cargo clippy --locked --workspace --all-features --all-targets -- -D warnings

lint-site:
	@scripts/setup.sh wasm
	tsx --test --test-reporter=dot scripts/*/*.test.ts
	tsx scripts/imports/main.ts
	tsx scripts/build/main.ts lint
	biome ci --error-on-warnings
	tsc
	tsc --project www/workers
	tsc --project www/package/node
	tsc --project scripts

format:
	@scripts/setup.sh linters
	cargo fmt --all
	biome check --write

bench: dist
	@scripts/setup.sh browsers
	cargo build --locked --release
	tsx benches/run.ts
