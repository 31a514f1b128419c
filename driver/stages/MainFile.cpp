#include "driver/stages/MainFile.h"

#include "frontend/source/Files.h"

#include <unistd.h>

namespace lispc {
namespace {

/// Reads a byte at a time, because what follows is the program's own input.
std::string readUntilBlankLine() {
  std::string text;
  bool hasStarted = false;
  bool isLineBlank = true;
  for (char byte = 0; read(STDIN_FILENO, &byte, 1) == 1; text += byte) {
    if (byte == '\n' && hasStarted && isLineBlank)
      break;
    if (byte == '\n') {
      isLineBlank = true;
    } else if (byte != ' ' && byte != '\t' && byte != '\r') {
      hasStarted = true;
      isLineBlank = false;
    }
  }
  return text;
}

} // namespace

const SourceFile &loadMainFile(const Options &options, const std::string &path) {
  if (options.command == Command::Eval)
    return decodeSource(path, options.programText);
  if (options.endsAtBlankLine)
    return decodeSource("<stdin>", readUntilBlankLine());
  return loadSourceFile(path);
}

} // namespace lispc
