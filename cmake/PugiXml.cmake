# The XML parser pugixml 1.13, whose sources one reader includes. It is fetched as MiniSat is.
#
# PUGIXML_SOURCE may name Debian's pugixml_1.13.orig.tar.gz. Without it, the sources come from the upstream repository.
include(FetchContent)

set(PUGIXML_SOURCE "" CACHE PATH "Debian's archive with the sources of pugixml 1.13")

if(PUGIXML_SOURCE)
  set(origin URL "${PUGIXML_SOURCE}"
    URL_HASH SHA256=5c5ad5d7caeb791420408042a7d88c2c6180781bf218feca259fd9d840a888e1)
else()
  set(origin GIT_REPOSITORY https://github.com/zeux/pugixml.git GIT_TAG v1.13)
endif()
FetchContent_Declare(pugixml ${origin} SOURCE_SUBDIR none)
FetchContent_MakeAvailable(pugixml)

configure_file("${pugixml_SOURCE_DIR}/LICENSE.md" "${CMAKE_BINARY_DIR}/PUGIXML-LICENSE" COPYONLY)
