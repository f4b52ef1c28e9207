# Small edits of the real source, applied at build time, so that solvers hold no switches for them.
#
# As a script (cmake -P) it makes one edited file. Included, it defines pathproof_edited_copy.

if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${SOURCE} text)
  file(READ ${OUTPUT}.old old)
  file(READ ${OUTPUT}.new new)
  string(FIND "${text}" "${old}" first)
  string(FIND "${text}" "${old}" last REVERSE)
  if(first EQUAL -1)
    message(FATAL_ERROR "This edit no longer applies: ${SOURCE} does not hold\n  ${old}")
  elseif(NOT first EQUAL last)
    message(FATAL_ERROR "This edit needs more context: ${SOURCE} holds more than one\n  ${old}")
  endif()
  string(REPLACE "${old}" "${new}" text "${text}")
  file(WRITE ${OUTPUT} "${text}")
  return()
endif()

# pathproof_edited_copy(OUTPUT FILE OLD NEW)
# Builds OUTPUT from FILE, with its one occurrence of OLD replaced by NEW.
function(pathproof_edited_copy output file old new)
  file(GENERATE OUTPUT ${output}.old CONTENT "${old}")
  file(GENERATE OUTPUT ${output}.new CONTENT "${new}")
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/${file} -DOUTPUT=${output}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${file} ${output}.old ${output}.new
    COMMENT "Editing a copy of ${file}"
    VERBATIM)
endfunction()
