# The test of the archive and of the GitHub action.

# The archive holds a plain build's libraries, and takes their licences from Debian's packages.
find_program(PATHPROOF_DPKG_QUERY dpkg-query)
if(PATHPROOF_DPKG_QUERY AND NOT PATHPROOF_SANITIZE)
  add_test(NAME action COMMAND ${PROJECT_SOURCE_DIR}/gate/action/action_test.sh
                               $<TARGET_FILE:pathproof> $<TARGET_FILE:gate_boost_graph>)
endif()
