# cmake --install, the CMake package and the .deb.

# pathproof_install(), once every layer exists. A parent project installs nothing of ours.
function(pathproof_install)
  if(NOT PROJECT_IS_TOP_LEVEL)
    return()
  endif()
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/pathproof)
  set(header_dir ${CMAKE_INSTALL_INCLUDEDIR}/pathproof)

  pathproof_install_layers(solvers model solvers)
  pathproof_install_headers(model solvers)
  # What a program that links the static libraries needs. dpkg-shlibdeps adds what ours needs.
  set(depends libfmt-dev)

  if(PATHPROOF_TOOLS)
    pathproof_install_layers(testing formats oracles generators explorer audit prover properties
                             gate testing cli mutants paper)
    pathproof_install_headers(oracles generators audit proofs/explorer proofs/prover)
    install(FILES proofs/testing.hpp proofs/specification.hpp DESTINATION ${header_dir}/proofs)
    install(FILES cli/mutants/mutant.hpp DESTINATION ${header_dir}/cli/mutants)
    install(DIRECTORY cmake/paper DESTINATION ${package_dir})
    install(FILES cli/run_paper.hpp cli/paper_tests.hpp cli/claim_tests.hpp DESTINATION ${header_dir}/cli)
    install(TARGETS pathproof)
    list(APPEND depends libexpat1-dev librapidcheck-dev libutf8proc-dev libz3-dev pkg-config zlib1g-dev)
  endif()

  configure_package_config_file(cmake/pathproofConfig.cmake.in pathproofConfig.cmake
                                INSTALL_DESTINATION ${package_dir})
  write_basic_package_version_file(pathproofConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES ${PROJECT_BINARY_DIR}/pathproofConfig.cmake
                ${PROJECT_BINARY_DIR}/pathproofConfigVersion.cmake
          DESTINATION ${package_dir})
  install(DIRECTORY docs/ TYPE DOC FILES_MATCHING PATTERN *.md PATTERN *.svg)

  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "pathproof maintainers")
  set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "verification suite for shortest-path algorithms")
  set(CPACK_PACKAGE_DESCRIPTION
      "Audits the claims of shortest-path papers and tests implementations.
Includes the solvers and the checks as a C++20 library.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ${PATHPROOF_TOOLS})
  list(JOIN depends ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
  include(CPack)
endfunction()

# pathproof_install_headers(FOLDER...), without those that no public header includes.
function(pathproof_install_headers)
  foreach(folder IN LISTS ARGN)
    install(DIRECTORY ${folder}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pathproof/${folder}
            FILES_MATCHING PATTERN *.hpp REGEX "/(benchmarks|core|runner|theory|by_name\\.hpp)$" EXCLUDE)
  endforeach()
endfunction()

# pathproof_install_layers(COMPONENT LAYER...)
# Each component of the package has a targets file of its own, so that the solvers load without
# the dependencies of the rest.
function(pathproof_install_layers component)
  foreach(layer IN LISTS ARGN)
    set(exported detail_${layer})
    if(layer MATCHES "^(solvers|testing|paper)$")
      set(exported ${layer})
    endif()
    set_target_properties(pathproof_${layer} PROPERTIES EXPORT_NAME ${exported})
    install(TARGETS pathproof_${layer} EXPORT pathproof-${component}
            INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  endforeach()
  install(EXPORT pathproof-${component} NAMESPACE pathproof:: DESTINATION ${package_dir})
endfunction()
