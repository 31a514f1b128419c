# embed_files(OUTPUT FUNCTION HEADER ROOT PATTERN...) has the build write the C++ file OUTPUT. That
# defines FUNCTION, from HEADER, to give the text of each file under ROOT that matches a pattern.
function(embed_files output function header root)
  list(TRANSFORM ARGN PREPEND ${root}/ OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DFUNCTION=${function} -DHEADER=${header}
            -DROOT=${root} "-DFILES=${files}" -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${CMAKE_CURRENT_FUNCTION_LIST_FILE} ${files}
    COMMENT "Embedding the files for ${function}"
    VERBATIM)
endfunction()

# The rest runs during the build.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  return()
endif()

list(SORT FILES)
set(rows "")
foreach(file IN LISTS FILES)
  file(RELATIVE_PATH path ${ROOT} ${file})
  file(READ ${file} text)
  string(APPEND rows "      {\"${path}\"sv, R\"embedded(${text})embedded\"sv},\n")
endforeach()

file(WRITE ${OUTPUT} "#include \"${HEADER}\"

std::span<const lispc::EmbeddedFile> ${FUNCTION}() {
  using namespace std::literals;
  static constexpr EmbeddedFile files[] = {
${rows}  };
  return files;
}
")
