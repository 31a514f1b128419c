# Writes OUTPUT, a C++ file that holds the text of each Lisp file under ROOT.
file(GLOB_RECURSE paths RELATIVE ${ROOT} ${ROOT}/*.lisp ${ROOT}/*.sld)
list(SORT paths)

set(rows "")
foreach(path IN LISTS paths)
  file(READ ${ROOT}/${path} text)
  string(APPEND rows "      {\"${path}\"sv, R\"embedded(${text})embedded\"sv},\n")
endforeach()

file(WRITE ${OUTPUT} "#include \"frontend/library/EmbeddedFiles.h\"

std::span<const lispc::EmbeddedFile> lispc::embeddedFiles() {
  using namespace std::literals;
  static constexpr EmbeddedFile files[] = {
${rows}  };
  return files;
}
")
