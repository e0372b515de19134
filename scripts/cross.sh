# shellcheck shell=bash disable=SC2154
# For the scripts that build with another compiler or C++ library: they need every library's source, and their tools.
# What is fetched stays in one folder beside the builds. Source setup.sh first.

fetched=${LEVELSMITH_FETCHED:-$build-fetched}

# Our name for each library, and Debian's for its source.
source_packages=(cadical:cadical cli11:cli11 cpp-httplib:cpp-httplib fmt:fmtlib googletest:googletest libsodium:libsodium
  nlohmann-json:nlohmann-json3 pugixml:pugixml sqlite:sqlite3 uchardet:uchardet zlib:zlib)

# The address and the sections of the archive that this system's own packages come from, as in a sources.list.
system_archive() {
  local release
  # shellcheck disable=SC1091
  release=$(source /etc/os-release && echo "$VERSION_CODENAME")
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' "Release: $release" |
    awk 'NR == 1 { printf "%s %s", $1, $2 } !seen[$3]++ { printf " %s", $3 }'
}

# Sets `sources` to a folder for LEVELSMITH_SOURCES: the one that this variable names, or else one of Debian's source
# packages. On other systems it is empty, and CMake gets the pinned sources.
gather_sources() {
  sources=${LEVELSMITH_SOURCES:-}
  [[ -z $sources ]] && command -v apt-get >/dev/null || return 0
  sources=$fetched/sources
  [[ ! -d $sources ]] || return 0
  install_packages dpkg-dev libboost-dev gcc make tcl
  [[ -n $(system_archive) ]] || as_root apt-get update -qq >&2
  echo "Getting the libraries' sources." >&2
  local work=$fetched/unpacking entry
  rm -rf "$work" && mkdir -p "$work"/{lists/partial,sources/boost}
  echo "deb-src $(system_archive)" >"$work/sources.list"
  # With lists of its own, apt needs no root and changes nothing on the system.
  local apt=(apt-get -qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=/dev/null
    -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work" -o APT::Sandbox::User="$(id -un)")
  "${apt[@]}" update >&2
  (cd "$work" && "${apt[@]}" source --download-only "${source_packages[@]#*:}" >/dev/null)
  for entry in "${source_packages[@]}"; do
    dpkg-source --no-check --no-copy --extract "$work/${entry#*:}"_*.dsc "$work/sources/${entry%:*}" >/dev/null 2>&1
  done
  (cd "$work/sources/sqlite" && ./configure && make sqlite3.c) >"$work/sqlite.log" 2>&1
  # Boost's source package is very large, and only its headers are needed.
  cp -rL /usr/include/boost "$work/sources/boost"
  mv "$work/sources" "$sources"
  rm -rf "$work"
}

# Installs Debian 13's Emscripten into a folder, unless a recent one is on the path. Debian 12's is older than our C++.
install_emscripten() {
  local least=3.1.69 version
  emscripten_root=
  version=$(emcc -dumpversion 2>/dev/null) && printf '%s\n' "$least" "$version" | sort -CV && return
  emscripten_root=$fetched/emscripten
  # Debian's Emscripten has mimalloc without its licence.
  install_packages mmdebstrap debian-archive-keyring bubblewrap libmimalloc-dev
  [[ ! -d $emscripten_root ]] || return 0
  echo "Getting Emscripten." >&2
  unpack_debian trixie "$emscripten_root" emscripten cmake ninja-build bash dash coreutils base-files
}

# unpack_debian RELEASE FOLDER PACKAGES...: those packages and what they need, and nothing else.
unpack_debian() {
  rm -rf "$2.partial" && mkdir -p "${2%/*}"
  mmdebstrap --quiet --variant=extract --mode=chrootless --skip=check/chrootless --include="${*:3}" "$1" "$2.partial" >&2
  mv "$2.partial" "$2"
}

# in_root FOLDER [OPTIONS OF BWRAP] COMMAND...: runs it with that folder as the whole system.
in_root() {
  bwrap --bind "$1" / --dev /dev --ro-bind /proc /proc --tmpfs /tmp --clearenv --setenv PATH /usr/bin:/bin --setenv NINJA_STATUS "${NINJA_STATUS:-}" "${@:2}"
}

with_emscripten() {
  [[ -n $emscripten_root ]] || { "$@"; return; }
  local folder shared=()
  for folder in "$root" "$build-web" ${sources:+"$sources"}; do shared+=(--bind "$folder" "$folder"); done
  for folder in /usr/share/doc/lib{boost[0-9]*,mimalloc}-dev; do shared+=(--ro-bind-try "$folder" "$folder"); done
  in_root "$emscripten_root" "${shared[@]}" "$@"
}
