# shellcheck shell=bash
# Finds or installs the tools that the other scripts need. Sourced, never run.
# Everything but system packages goes into the user's cache folder, so a fresh clone reuses it.

TRUNK_VERSION=0.21.14
BINARYEN_VERSION=123.0.0
ESBUILD_VERSION=0.28.2
WASM_TARGET=wasm32-unknown-unknown

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
TOOLS="${FREESLOT_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/freeslot}"
PATH="$TOOLS/bin:$TOOLS/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

# macOS has no `timeout`.
within() { perl -e 'alarm shift; exec @ARGV' "$@"; }

apt_install() {
  have apt-get || die "please install these, then run this command again: $*"
  local root=()
  [ "$(id -u)" = 0 ] || root=(sudo)
  say "installing Debian packages (needs root): $*"
  # --no-remove: rustc-web conflicts with Debian's rustc, and a user's compiler must stay.
  ${root[@]+"${root[@]}"} apt-get update -qq
  ${root[@]+"${root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-remove --no-install-recommends "$@" >/dev/null
}

rustup_has_wasm() { [ -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ]; }
debian_has_wasm() { [ -x "$TOOLS/debian/rustc" ] && have wasm-ld-22; }

need_wasm_compiler() {
  have cargo || die "please install Rust first: https://rustup.rs"
  if rustup_has_wasm || debian_has_wasm; then return; fi
  say "adding Rust's $WASM_TARGET target"
  if have rustup && within 90 rustup target add "$WASM_TARGET"; then return; fi
  say "rustup has no wasm target to give; Debian's Rust will build one from source"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  mkdir -p "$TOOLS/debian"
  for tool in cargo rustc cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian/$tool"
  done
}

# Runs a command with a compiler that can build for wasm.
with_wasm() {
  if rustup_has_wasm; then
    "$@"
  else
    PATH="$TOOLS/debian:$PATH" RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort \
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 CARGO_TARGET_DIR=target/debian "$@"
  fi
}

has_version() { have "$1" && [[ "$("$1" --version)" == *"$2"* ]]; }

# Unoptimised, these tools build three times sooner and are still quick enough.
cargo_install() {
  say "installing $1 into $TOOLS (a few minutes, once)"
  CARGO_PROFILE_RELEASE_LTO=false CARGO_PROFILE_RELEASE_OPT_LEVEL="${OPT_LEVEL:-0}" \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 cargo install --quiet --force --root "$TOOLS" "$@"
}

need_npm() { have npm || die "please install Node.js 20 or later: https://nodejs.org"; }

need_site_tools() {
  need_wasm_compiler
  local bindgen
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  has_version trunk "$TRUNK_VERSION" || cargo_install "trunk@$TRUNK_VERSION" --locked
  has_version wasm-bindgen "$bindgen" ||
    OPT_LEVEL=1 cargo_install "wasm-bindgen-cli@$bindgen" --bin wasm-bindgen
  if ! has_version wasm-opt "${BINARYEN_VERSION%%.*}" || ! has_version esbuild "$ESBUILD_VERSION"; then
    need_npm
    say "installing wasm-opt and esbuild into $TOOLS"
    npm install --silent --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION" "esbuild@$ESBUILD_VERSION"
  fi
  # Trunk builds offline. The first fetch has every platform's crates, the second those of a std built from source.
  with_wasm cargo fetch --quiet --locked
  with_wasm cargo fetch --quiet --locked --target "$WASM_TARGET"
}

# Prints the first of the given commands or paths that exists.
first_of() {
  for candidate in "$@"; do
    if have "$candidate"; then command -v "$candidate" && return; fi
  done
  return 1
}

find_chromium() {
  first_of "${CHROMIUM:-chromium}" chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

find_firefox() {
  first_of "${FIREFOX:-firefox-esr}" firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

need_test_tools() {
  local missing=()
  find_chromium >/dev/null || missing+=(chromium fonts-dejavu-core)
  find_firefox >/dev/null || missing+=(firefox-esr)
  have shellcheck || missing+=(shellcheck)
  { have pdflatex && kpsewhich tikz.sty beamer.cls >/dev/null; } ||
    missing+=(texlive-latex-base texlive-latex-recommended texlive-pictures)
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
  CHROMIUM=$(find_chromium)
  FIREFOX=$(find_firefox)
  export CHROMIUM FIREFOX
  if ! cmp -s package-lock.json node_modules/.installed; then
    need_npm
    say "installing the browser tests' packages into node_modules"
    npm ci --silent
    cp package-lock.json node_modules/.installed
  fi
}
