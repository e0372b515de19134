# shellcheck shell=bash disable=SC2034
# Shared by the scripts beside it: installs what is missing, and builds. All its output goes to standard error.
# They set pipefail.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${LEVELSMITH_BUILD:-$root/build}
[[ $build == /* ]] || build=$PWD/$build
cmake=(cmake)
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

build_packages=(g++ cmake ninja-build pkg-config libcadical-dev libcli11-dev libboost-dev libfmt-dev nlohmann-json3-dev
  libcpp-httplib-dev libsqlite3-dev libsodium-dev libpugixml-dev libuchardet-dev zlib1g-dev)
test_packages=(libgtest-dev librapidcheck-dev parallel strace unzip python3-dev pybind11-dev python3-numpy python3-pytest)
lint_packages=(git clang-format clang-tidy shellcheck mypy flake8)
# Debian's, for which those packages are.
with_python=(-DLEVELSMITH_PYTHON=ON -DPython_EXECUTABLE=/usr/bin/python3)

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "As root, run: $*" >&2
    return 2
  fi
}

# refuse_old_release OS-RELEASE-FILE. Older releases lack CaDiCaL or a recent enough cpp-httplib.
refuse_old_release() {
  local id version least
  # shellcheck disable=SC1090
  read -r id version < <(source "$1" 2>/dev/null && echo "${ID:-} ${VERSION_ID:-}") || return 0
  case $id in
    debian) least=12 ;;
    ubuntu) least=24 ;;
    *) return 0 ;;
  esac
  [[ -n $version ]] && ((${version%%.*} < least)) || return 0
  echo "Levelsmith needs Debian 12 or Ubuntu 24.04, or later. This is ${id^} $version, which lacks its packages." >&2
  exit 2
}

install_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    [[ -f $build/build.ninja ]] || echo "Levelsmith needs your system's equivalents of these Debian packages: $*" >&2
    return
  fi
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  refuse_old_release /etc/os-release
  echo "Installing missing packages: ${missing[*]}" >&2
  as_root apt-get update -qq >&2 </dev/null || true
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" \
    >&2 </dev/null || exit 2
}

# Prints the first browser that starts. On Ubuntu, chromium-browser may be a stub that only asks for the snap.
find_browser() {
  local name
  for name in chromium chromium-browser google-chrome; do
    "$name" --version >/dev/null 2>&1 </dev/null && command -v "$name" && return
  done
  return 1
}

# Chromium, Node.js and the packages of package.json, which only test and check the web page.
install_web_tools() {
  local wanted=()
  find_browser >/dev/null || wanted+=(chromium)
  if ((${#wanted[@]} > 0)) && grep -qsE '^ID(_LIKE)?=.*ubuntu' /etc/os-release; then
    echo "The browser tests are left out. To have them, run: sudo snap install chromium" >&2
    wanted=()
  fi
  command -v npm >/dev/null || wanted+=(npm)
  ((${#wanted[@]} == 0)) || install_packages "${wanted[@]}"
  if command -v npm >/dev/null && [[ $root/package-lock.json -nt $root/node_modules/.package-lock.json ]]; then
    npm ci --prefix "$root" --ignore-scripts --no-audit --no-fund >&2 </dev/null || exit 2
  fi
}

# configure FOLDER [CMAKE OPTIONS]
configure() {
  local folder=$1 log
  shift
  [[ -f $folder/CMakeCache.txt ]] || set -- -G Ninja "$@"
  log=$("${cmake[@]}" -S "$root" -B "$folder" "$@" 2>&1) || { echo "$log" >&2; exit 2; }
}

# compile FOLDER [TARGETS]. It shows each step with the time so far, and is silent if there is nothing to do.
compile() {
  local folder=$1
  shift
  (($# > 0)) || set -- all
  [[ -f $folder/.ninja_log ]] || echo "Building in $folder. The first time takes some minutes, less with more cores." >&2
  NINJA_STATUS='[%f/%t, %e s] ' "${cmake[@]}" --build "$folder" --parallel "$cores" --target "$@" 2>&1 </dev/null |
    show_steps >&2 || exit 2
}

# Passes on what Ninja says, with short names for the steps.
show_steps() {
  local line
  while IFS= read -r line; do
    case $line in
      *'Re-checking globbed'* | 'ninja: no work to do.' | *CMakeFiles/built_* | *'static library'*) ;;
      *'Building '*' object '*.dir/*)
        local target=${line#*CMakeFiles/}
        echo "${line%%Building *}Compiled ${target%%.dir/*}"
        ;;
      *) echo "$line" ;;
    esac
  done
}

# run_tests FOLDER [CTEST OPTIONS]
run_tests() {
  local folder=$1
  shift
  ctest --test-dir "$folder" --parallel "$cores" --output-on-failure --no-tests=error "$@"
}
