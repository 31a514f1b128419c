#include "driver/io/Messages.h"

#include "driver/io/Environment.h"
#include "frontend/source/Render.h"
#include "runtime/core/Utf8.h"

#include <cstdio>
#include <unistd.h>

namespace lispc {
namespace {

std::string jsonString(std::string_view text) {
  std::string json = "\"";
  while (!text.empty()) {
    const char32_t code = takeCharacter(text);
    if (code < ' ') {
      char escape[8];
      std::snprintf(escape, sizeof escape, "\\u%04x", static_cast<unsigned>(code));
      json += escape;
    } else {
      json += code == '"' || code == '\\' ? "\\" : "";
      appendUtf8(json, code);
    }
  }
  return json + '"';
}

/// The members that diagnostics and their notes share.
std::string jsonMembers(SourceLocation location, const std::string &message) {
  std::string json = "\"message\":" + jsonString(message);
  const SourceLocation written = writtenLocation(location);
  const SourceFile *file = fileAt(written);
  if (file == nullptr)
    return json;
  const LineAndColumn begin = file->position(written.offset);
  const LineAndColumn end = file->position(written.offset + written.length);
  return json + ",\"file\":" + jsonString(file->path) + ",\"line\":" + std::to_string(begin.line) +
         ",\"column\":" + std::to_string(begin.column) +
         ",\"endLine\":" + std::to_string(end.line) +
         ",\"endColumn\":" + std::to_string(end.column);
}

std::string jsonLine(const Diagnostic &diagnostic) {
  std::string notes;
  for (const Diagnostic::Note &note : diagnostic.notes)
    notes += (notes.empty() ? "{" : ",{") + jsonMembers(note.location, note.message) + "}";
  return "{\"severity\":" + jsonString(severityName(diagnostic.severity)) +
         ",\"id\":" + jsonString(diagnostic.identifier) + "," +
         jsonMembers(diagnostic.location, diagnostic.message) + ",\"notes\":[" + notes + "]}\n";
}

Transcript *transcript = nullptr;

} // namespace

bool usesColour() {
  return isatty(STDERR_FILENO) != 0 && environmentVariable("NO_COLOR").empty() &&
         environmentVariable("TERM") != "dumb";
}

bool printMessage(Diagnostic diagnostic) {
  if (messageOptions.areWarningsErrors && diagnostic.severity == Severity::Warning)
    diagnostic.severity = Severity::Error;
  const std::string text =
      messageOptions.areJson ? jsonLine(diagnostic) : renderDiagnostic(diagnostic, usesColour());
  std::fputs(text.c_str(), stderr);
  if (transcript != nullptr)
    transcript->text += text;
  return diagnostic.severity != Severity::Error;
}

Transcript::Transcript() { transcript = this; }

Transcript::~Transcript() { transcript = nullptr; }

} // namespace lispc
