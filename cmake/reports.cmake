# The reports in a real browser. Sanitizers would add nothing to what it sees.
if(NOT PATHPROOF_SANITIZE)
  add_test(NAME browser COMMAND python3 -B ${PROJECT_SOURCE_DIR}/cli/reports/html/browser_test.py
                                $<TARGET_FILE:pathproof>)
  set_tests_properties(browser PROPERTIES TIMEOUT 600)
endif()
