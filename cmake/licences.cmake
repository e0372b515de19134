# The notices of the libraries that are compiled or linked into the product, which must go with every package of it.
# They are gathered in licences/ in the build folder, from the sources and packages that the build uses.
set(licences ${PROJECT_BINARY_DIR}/licences)
file(REMOVE_RECURSE ${licences})
configure_file(LICENSE ${licences}/levelsmith.txt COPYONLY)

# Takes the first file that is there: in the `source` folder, one of `ARGN`, Debian's, or where other systems keep it.
function(gather_licence name debian_package source)
  set(patterns ${ARGN} /usr/share/doc/${debian_package}/copyright /usr/share/licenses/${name}*/*)
  if(source)
    list(PREPEND patterns ${source}/LICENSE* ${source}/COPYING ${source}/debian/copyright)
  endif()
  foreach(pattern IN LISTS patterns)
    file(GLOB found LIST_DIRECTORIES false ${pattern})
    if(found)
      list(GET found 0 first)
      file(READ ${first} notice)
      # Debian's notice for Boost lists its files for two megabytes, and only this paragraph concerns the headers.
      if(name STREQUAL boost AND notice MATCHES "\n( Boost Software License - Version[^\n]*\n( [^\n]*\n)+)")
        set(notice "${CMAKE_MATCH_1}")
      endif()
      file(WRITE ${licences}/${name}.txt "${notice}")
      return()
    endif()
  endforeach()
  if(NOT name STREQUAL sqlite) # It is in the public domain.
    message(WARNING "The licence of ${name} was not found. Add it to any package of this build that you pass on.")
  endif()
endfunction()
