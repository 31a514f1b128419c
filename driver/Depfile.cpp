#include "driver/Depfile.h"

#include "driver/Failure.h"

namespace lispc {
namespace {

std::string escape(const std::string &path) {
  if (path.find_first_of("\n\r\t") != std::string::npos)
    throw DriverError{"a depfile cannot name '" + path + "', which has a tab or a line end"};
  std::string text;
  size_t backslashes = 0;
  for (const char character : path) {
    // Backslashes stand for themselves, except directly before an escaped character.
    if (character == ' ' || character == '#' || character == ':')
      text.append(backslashes + 1, '\\');
    else if (character == '$')
      text += '$';
    text += character;
    backslashes = character == '\\' ? backslashes + 1 : 0;
  }
  return text;
}

} // namespace

std::string formatDepfile(const std::string &target, std::span<const std::string> dependencies,
                          bool hasEmptyRules) {
  std::string text = escape(target) + ":";
  std::string emptyRules;
  for (const std::string &dependency : dependencies) {
    text += " \\\n  " + escape(dependency);
    emptyRules += escape(dependency) + ":\n";
  }
  return text + "\n" + (hasEmptyRules ? emptyRules : "");
}

} // namespace lispc
