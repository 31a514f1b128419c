#include "frontend/source/Render.h"

#include "runtime/core/Utf8.h"

#include <utf8proc.h>

namespace lispc {
namespace {

constexpr size_t tabWidth = 8;
// A long line is shown only this many bytes to either side of the caret.
constexpr size_t contextBytes = 100;

struct Palette {
  const char *label = "";
  const char *bold = "";
  const char *underline = "";
  const char *reset = "";
};

Palette paletteFor(const char *labelColour, bool inColour) {
  return inColour ? Palette{labelColour, "\033[1m", "\033[1;32m", "\033[0m"} : Palette{};
}

/// A source line as a terminal shows it.
struct ShownLine {
  std::string text;
  size_t width = 0;

  void append(std::string_view source) {
    while (!source.empty())
      append(takeCharacter(source));
  }

  void append(char32_t code) {
    if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
      const size_t spaces = code == '\t' ? tabWidth - width % tabWidth : 1;
      text.append(spaces, ' ');
      width += spaces;
      return;
    }
    appendUtf8(text, code);
    width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(code));
  }
};

size_t characterBoundary(std::string_view text, size_t offset) {
  while (offset < text.size() && (text[offset] & 0xC0) == 0x80)
    ++offset;
  return std::min(offset, text.size());
}

std::string renderExcerpt(SourceLocation location, const Palette &palette) {
  const SourceFile &file = *fileAt(location);
  const uint32_t number = file.position(location.offset).line;
  const std::string_view line = file.line(number);
  const size_t begin = location.offset - file.lineStart(number);
  const size_t first =
      std::min(characterBoundary(line, begin - std::min(begin, contextBytes)), begin);
  const size_t last = characterBoundary(line, begin + contextBytes);
  const size_t end = std::min(begin + location.length, last);

  ShownLine shown;
  shown.append(first > 0 ? "..." : "");
  shown.append(line.substr(first, begin - first));
  const size_t caretColumn = shown.width;
  shown.append(line.substr(begin, end - begin));
  const size_t tildes = std::max(shown.width, caretColumn + 1) - caretColumn - 1;
  shown.append(line.substr(end, last - end));
  shown.append(last < line.size() ? "..." : "");

  const std::string label = std::to_string(number);
  const size_t gutter = std::max<size_t>(label.size() + 1, 5);
  return std::string(gutter - label.size(), ' ') + label + " | " + shown.text + "\n" +
         std::string(gutter, ' ') + " | " + std::string(caretColumn, ' ') + palette.underline +
         "^" + std::string(tildes, '~') + palette.reset + "\n";
}

std::string renderMessage(SourceLocation location, const char *label, const std::string &message,
                          const Palette &palette) {
  const bool isLocated = fileAt(location) != nullptr;
  const std::string place = isLocated ? formatLocation(location) : "lispc";
  return palette.bold + place + ": " + palette.label + label + ": " + palette.reset + palette.bold +
         message + palette.reset + "\n" + (isLocated ? renderExcerpt(location, palette) : "");
}

} // namespace

const char *severityName(Severity severity) {
  constexpr const char *names[] = {"error", "warning", "remark"};
  return names[static_cast<size_t>(severity)];
}

std::string formatLocation(SourceLocation location) {
  const SourceFile *file = fileAt(location);
  if (file == nullptr)
    return "";
  const auto [line, column] = file->position(writtenLocation(location).offset);
  return std::string(file->path) + ":" + std::to_string(line) + ":" + std::to_string(column);
}

std::string renderDiagnostic(const Diagnostic &diagnostic, bool inColour) {
  constexpr const char *colours[] = {"\033[1;31m", "\033[1;35m", "\033[1;34m"};
  const Palette palette = paletteFor(colours[static_cast<size_t>(diagnostic.severity)], inColour);
  std::string text = renderMessage(writtenLocation(diagnostic.location),
                                   severityName(diagnostic.severity), diagnostic.message, palette);
  for (const Diagnostic::Note &note : diagnostic.notes)
    text += renderMessage(note.location, "note", note.message, paletteFor("\033[1;36m", inColour));
  return text;
}

} // namespace lispc
