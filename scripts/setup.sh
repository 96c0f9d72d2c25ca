#!/usr/bin/env bash
# Installs the named groups of tools (wasm, trunk, linters, browsers, nginx) and skips what is present.
# Written in shell because it may have to install Node.js.
set -euo pipefail
cd "$(dirname "$0")/.."

tools="${XDG_CACHE_HOME:-$HOME/.cache}/pailfit"
export PATH="$tools/bin:$PATH:$HOME/.cargo/bin"
target=wasm32-unknown-unknown
rust_version=1.96.0
trunk_version=0.21.14
node_version=22

has() { command -v "$1" >/dev/null; }
notice() { echo "Notice: $*" >&2; }
missing() {
  echo "Please install $*, and try again." >&2
  exit 1
}

apt_install() {
  has apt-get || return 1
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq && "${as_root[@]}" apt-get install -qq --yes --no-install-recommends "$@"
}

# Unpacks prebuilt packages into a folder of $tools.
conda_install() {
  has micromamba || return 1
  local folder="$tools/$1"
  shift
  micromamba create --quiet --yes --override-channels --channel conda-forge --prefix "$folder" "$@"
}

link_tools() { mkdir -p "$tools/bin" && ln -sf "$@" "$tools/bin/" && hash -r; }

# What Vite asks for, the most demanding of the packages.
node_is_new_enough() {
  has node && has npm && node -e '
    const [major, minor] = process.versions.node.split(".").map(Number);
    process.exit(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19) ? 0 : 1)'
}

# Debian 12 has Node.js 18. Its npm can fetch a newer one, but runs on no other, so npm comes too.
install_node() {
  node_is_new_enough && return
  notice "this needs a newer Node.js than $(node --version 2>/dev/null || echo none). Installing one in $tools."
  if conda_install node "nodejs=$node_version"; then
    link_tools "$tools"/node/bin/{node,npm,npx}
  elif has npm || apt_install nodejs npm; then
    npm install --prefix "$tools/node" --no-audit --no-fund "node@$node_version" npm@10 &&
      link_tools "$tools"/node/node_modules/.bin/{node,npm,npx}
  fi
  node_is_new_enough || missing "Node.js 20.19, or 22.12 or later, with npm"
}

install_packages() {
  cmp -s package-lock.json node_modules/.installed-lock.json && return
  npm ci --ignore-scripts --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock.json
}

has_rust_source() { [ -d "$("$1" --print sysroot 2>/dev/null)/lib/rustlib/src/rust/library/std" ]; }

# Threads need the source of std, to compile it with atomics. The other modules use a prebuilt std, which
# only Debian lacks. scripts/build/toolchain.ts looks in the same places.
install_wasm() {
  if has_rust_source rustc; then
    [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ] || ! has rustup || rustup target add "$target" || true
    return
  fi
  has_rust_source "$tools/rust/bin/rustc" || has_rust_source /usr/bin/rustc && return
  local packages=(rust rust-src "rust-std-$target" "rust-std-$(rustc --print host-tuple)")
  # Without --no-deps, conda would add a C compiler of its own.
  { has rustup && rustup component add rust-src && rustup target add "$target"; } 2>/dev/null ||
    conda_install rust --no-deps "${packages[@]/%/=$rust_version}" ||
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22 ||
    missing "rustup's rust-src component and $target target"
}

# Compiling Trunk takes longer than the whole site, which can be built without it.
install_trunk() {
  has trunk && return
  { conda_install trunk --no-deps "trunk=$trunk_version" && link_tools "$tools/trunk/bin/trunk"; } ||
    notice "there is no prebuilt Trunk here, so the site is built without it."
}

install_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  { has rustup && rustup component add rustfmt clippy; } ||
    apt_install rustfmt-web rust-web-clippy ||
    missing "rustfmt and clippy"
}

has_chromium() { [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome; }
has_firefox() { has firefox-esr || has firefox; }
has_webkit() { has WebKitWebDriver && has Xvfb; }

install_browsers() {
  local wanted=()
  has_chromium || wanted+=(chromium fonts-liberation)
  has_firefox || wanted+=(firefox-esr)
  has_webkit || wanted+=(webkit2gtk-driver xvfb)
  has pdftotext || wanted+=(poppler-utils)
  if [ ${#wanted[@]} != 0 ] && ! apt_install "${wanted[@]}" && has apt-get; then
    # One name that this system does not know fails them all.
    for package in "${wanted[@]}"; do apt_install "$package" || true; done
  fi
  has_chromium || missing "Chromium or Chrome (or set CHROMIUM to its path)"
  has pdftotext || missing "Poppler's pdftotext"
  has_firefox || notice "Firefox is missing, so its tests are skipped."
  has_webkit || notice "WebKitWebDriver or Xvfb is missing, so the WebKit tests are skipped."
}

# Not Debian's package, which would start a server on port 80: only its program, unpacked.
install_nginx() {
  has nginx && return
  { has apt-get && mkdir -p "$tools/nginx" && (cd "$tools/nginx" && apt-get download -qq nginx && dpkg -x nginx_*.deb .) &&
    link_tools "$tools/nginx/usr/sbin/nginx"; } 2>/dev/null ||
    { conda_install nginx-conda nginx && link_tools "$tools/nginx-conda/bin/nginx"; } ||
    notice "nginx is missing, so the test of its configuration is skipped."
}

has cc || apt_install build-essential || missing "a C compiler"
has cargo || apt_install rustc-web cargo-web || missing "Rust"
install_node

# npm downloads while the other tools do.
install_packages &
packages=$!
for group in "$@"; do "install_$group"; done
wait "$packages"
