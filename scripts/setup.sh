#!/usr/bin/env bash
# Installs the named groups of tools (wasm, trunk, linters, browsers) and skips what is present.
# Written in shell because it may have to install Node.js.
set -euo pipefail
cd "$(dirname "$0")/.."

tools="${XDG_CACHE_HOME:-$HOME/.cache}/pailfit"
export PATH="$tools/bin:$PATH:$HOME/.cargo/bin"
trunk_version=0.21.14
# The command must match the crate exactly.
bindgen_version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')

has() { command -v "$1" >/dev/null; }

apt_install() {
  if ! has apt-get; then
    echo "Please install these, or their equivalents on this system, and try again: $*" >&2
    exit 1
  fi
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq --yes --no-install-recommends "$@"
}

# Unoptimised, because these tools take minutes to compile and only seconds to run.
cargo_install() { cargo install --debug --force --root "$tools" "$@"; }

install_basics() {
  has cc || apt_install build-essential
  has npm || apt_install nodejs npm
  has cargo || apt_install rustc-web cargo-web
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock.json
  fi
}

has_rust_source() { [ -d "$("$1" --print sysroot 2>/dev/null)/lib/rustlib/src/rust/library/std" ]; }

# Threads need a standard library compiled with atomics, so every module is built from its source.
install_wasm() {
  if ! has_rust_source rustc && ! has_rust_source /usr/bin/rustc; then
    { has rustup && rustup component add rust-src; } ||
      apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  fi
  if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $bindgen_version" ]; then
    cargo_install wasm-bindgen-cli --version "$bindgen_version" --bin wasm-bindgen
  fi
}

install_trunk() {
  [ "$(trunk --version 2>/dev/null)" = "trunk $trunk_version" ] ||
    cargo_install --locked trunk --version "$trunk_version"
}

install_linters() {
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    { has rustup && rustup component add rustfmt clippy; } || apt_install rustfmt-web rust-web-clippy
  fi
}

install_browsers() {
  local missing=()
  [ -n "${CHROMIUM:-}" ] || has chromium || missing+=(chromium fonts-liberation)
  has firefox-esr || has firefox || missing+=(firefox-esr)
  has WebKitWebDriver || missing+=(webkit2gtk-driver)
  has Xvfb || missing+=(xvfb)
  has pdftotext || missing+=(poppler-utils)
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

install_basics
for group in "$@"; do "install_$group"; done
