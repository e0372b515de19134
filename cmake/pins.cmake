# The source of each library, for a machine that does not have it installed: an address and its SHA-256.
# The versions are those of Debian 12, with which everything is tested, or the nearest that is published so.
set(github https://github.com)
set(pin_boost https://archives.boost.io/release/1.83.0/source/boost_1_83_0.tar.bz2
    6478edfe2f3305127cffe8caf73ea0176c53769f4bf1585be237eb30798c3b8e)
set(pin_cadical ${github}/arminbiere/cadical/archive/refs/tags/rel-1.5.3.tar.gz
    0ff521ed36d57478a8dbc610e0d27536c9d3a2154d859152f33f8733a6dca31e)
set(pin_cli11 ${github}/CLIUtils/CLI11/archive/v2.1.2.tar.gz
    26291377e892ba0e5b4972cdfd4a2ab3bf53af8dac1f4ea8fe0d1376b625c8cb)
set(pin_cpp-httplib ${github}/yhirose/cpp-httplib/archive/v0.11.4.tar.gz
    28f76b875a332fb80972c3212980c963f0a7d2e11a8fe94a8ed0d847b9a2256f)
set(pin_fmt ${github}/fmtlib/fmt/releases/download/9.1.0/fmt-9.1.0.zip
    cceb4cb9366e18a5742128cb3524ce5f50e88b476f1e54737a47ffdf4df4c996)
set(pin_googletest ${github}/google/googletest/archive/release-1.12.1.tar.gz
    81964fe578e9bd7c94dfdb09c8e4d6e6759e19967e397dbea48d1c10e45d0df2)
set(pin_libsodium ${github}/jedisct1/libsodium/releases/download/1.0.18-RELEASE/libsodium-1.0.18.tar.gz
    6f504490b342a4f8a4c4a02fc9b866cbef8622d5df4e5452b46be121e46636c1)
set(pin_nlohmann-json ${github}/nlohmann/json/archive/v3.11.2.tar.gz
    d69f9deb6a75e2580465c6c4c5111b89c4dc2fa94e3a85fcd2ffcd9a143d9273)
set(pin_pugixml ${github}/zeux/pugixml/releases/download/v1.13/pugixml-1.13.tar.gz
    40c0b3914ec131485640fa57e55bf1136446026b41db91c1bef678186a12abbe)
set(pin_pybind11 ${github}/pybind/pybind11/archive/v2.10.4.tar.gz
    832e2f309c57da9c1e6d4542dedd34b24e4192ecb4d62f6f4866a737454c9970)
set(pin_rapidcheck ${github}/emil-e/rapidcheck/archive/8fafda42e732164db58003e542196e94a28481f9.zip
    63853f74026678b5cfed5f18f5d8cbd4eccb2f48bb89a8f8cb1cd1cc69f22db8)
set(pin_sqlite https://sqlite.org/2024/sqlite-amalgamation-3450300.zip
    ea170e73e447703e8359308ca2e4366a3ae0c4304a8665896f068c736781c651)
set(pin_uchardet https://www.freedesktop.org/software/uchardet/releases/uchardet-0.0.7.tar.xz
    3fc79408ae1d84b406922fa9319ce005631c95ca0f34b205fad867e8b30e45b1)
set(pin_zlib ${github}/madler/zlib/releases/download/v1.3.1/zlib-1.3.1.tar.gz
    9a93b2b7dfdac77ceba5a558a580e74667dd6fede4585b91eefb60f03b72df23)
