# shellcheck shell=bash
# For the scripts that test a package.

# has_licences FOLDER [FURTHER LIBRARIES]: each library's notice is there, and names its holder or its terms.
has_licences() {
  local name
  local -A words=([levelsmith]=MIT [boost]='Boost Software License' [cadical]=Biere [cli11]=Cincinnati
    [cpp-httplib]=hirose [emscripten]=Emscripten [fmt]=Zverovich [libsodium]=Denis [mimalloc]=Leijen
    [mingw-w64]=mingw-w64 [musl]=Felker [nlohmann-json]=Lohmann [pugixml]=Kapoulkine [pybind11]=Jakob [uchardet]=MPL
    [zlib]=Gailly)
  for name in levelsmith boost cadical fmt libsodium nlohmann-json pugixml uchardet zlib "${@:2}"; do
    grep -q "${words[$name]}" "$1/$name.txt" || { echo "$1 lacks the licence of $name." >&2; return 1; }
  done
}
