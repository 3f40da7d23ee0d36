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

say() { printf '==> [%d:%02d] %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

# macOS has no `timeout`.
within() { perl -e 'alarm shift; exec @ARGV' "$@"; }

system() {
  if [ "$(uname)" = Darwin ]; then echo macos; else sed -n 's/^ID=//p' /etc/os-release 2>/dev/null | tr -d '"'; fi
}

# What this system calls the packages of a tool.
packages_of() {
  case $(system):$1 in
    debian:Chromium) echo chromium fonts-dejavu-core ;;
    ubuntu:Chromium) echo chromium-browser fonts-dejavu-core ;;
    macos:Chromium) echo google-chrome ;;
    debian:Firefox) echo firefox-esr ;;
    ubuntu:Firefox | macos:Firefox) echo firefox ;;
    debian:WebKitWebDriver | ubuntu:WebKitWebDriver) echo webkit2gtk-driver xvfb xauth ;;
    debian:LaTeX | ubuntu:LaTeX) echo texlive-latex-base texlive-latex-recommended texlive-pictures ;;
    macos:LaTeX) echo mactex-no-gui ;;
    debian:ShellCheck | ubuntu:ShellCheck | macos:ShellCheck) echo shellcheck ;;
    *) echo "$1" ;;
  esac
}

install_packages() {
  case $(system) in
    debian | ubuntu) apt_install "$@" ;;
    macos) die "please run this, and then this command again: brew install $*" ;;
    *) die "please install these, then run this command again: $*" ;;
  esac
}

apt_install() {
  local root=()
  [ "$(id -u)" = 0 ] || root=(sudo)
  say "installing packages (needs root): $*"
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
  [ "$(system)" = debian ] || die "please add the target first: rustup target add $WASM_TARGET"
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

has_version() { have "$1" && [[ "$("$1" --version 2>/dev/null)" == *"$2"* ]]; }

# Takes one program out of the archive that its makers publish.
download() {
  local program=$1 url=$2 folder=$TOOLS/download
  say "downloading $program"
  rm -rf "$folder" && mkdir -p "$folder" "$TOOLS/bin"
  curl --fail --location --progress-bar --connect-timeout 5 --max-time 300 --output "$folder/archive" "$url" &&
    tar -xzf "$folder/archive" -C "$folder" && find "$folder" -type f -name "$program" -exec mv {} "$TOOLS/bin" \;
  rm -rf "$folder"
}

# As Rust names this machine. On Linux, with the given C library.
platform() {
  local processor
  processor=$(uname -m | sed s/arm64/aarch64/)
  if [ "$(system)" = macos ]; then echo "$processor-apple-darwin"; else echo "$processor-unknown-linux-$1"; fi
}

trunk_from_conda() {
  local conda
  conda=$(first_of micromamba mamba conda) || return 0
  say "asking conda-forge for trunk"
  "$conda" create --quiet --yes --prefix "$TOOLS/conda" --override-channels --channel conda-forge "trunk=$TRUNK_VERSION" &&
    ln -sf "$TOOLS/conda/bin/trunk" "$TOOLS/bin/trunk"
}

# Unoptimised, it builds three times sooner and is still quick enough.
trunk_from_source() {
  say "compiling trunk (several minutes, once)"
  # Its libdeflate asks for AVX-512 in a way that GCC 16 refuses. These leave that code out.
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  CFLAGS="${CFLAGS:-} ${without}_AVX512VNNI ${without}_VPCLMULQDQ" CARGO_PROFILE_RELEASE_LTO=false \
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --force --locked --root "$TOOLS" "trunk@$TRUNK_VERSION"
}

need_trunk() {
  has_trunk() { hash -r && has_version trunk "$TRUNK_VERSION"; }
  has_trunk || download trunk "https://github.com/trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(platform gnu).tar.gz"
  has_trunk || trunk_from_conda || true
  has_trunk || trunk_from_source
}

need_bindgen() {
  local version releases=https://github.com/wasm-bindgen/wasm-bindgen/releases/download
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  has_bindgen() { hash -r && has_version wasm-bindgen "$version"; }
  has_bindgen || download wasm-bindgen "$releases/$version/wasm-bindgen-$version-$(platform musl).tar.gz"
  if ! has_bindgen; then
    say "compiling the part of wasm-bindgen that Trunk uses (once)"
    cargo install --force --locked --root "$TOOLS" --path tools/wasm-bindgen --target-dir target/tools
  fi
}

need_npm() { have npm || die "please install Node.js 20 or later: https://nodejs.org"; }

need_site_tools() {
  need_wasm_compiler
  need_trunk
  need_bindgen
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
  local missing=() tool packages=()
  find_chromium >/dev/null || missing+=(Chromium)
  find_firefox >/dev/null || missing+=(Firefox)
  # WebKitGTK's driver is not to be had for macOS, where its test is skipped.
  { have WebKitWebDriver && have xvfb-run; } || [ "$(system)" = macos ] || missing+=(WebKitWebDriver)
  have shellcheck || missing+=(ShellCheck)
  { have pdflatex && kpsewhich tikz.sty beamer.cls >/dev/null; } || missing+=(LaTeX)
  if [ ${#missing[@]} != 0 ]; then
    read -ra packages <<<"$(for tool in "${missing[@]}"; do packages_of "$tool"; done | xargs)"
    install_packages "${packages[@]}"
  fi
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
