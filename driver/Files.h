// Files that the driver makes.
#pragma once

#include <string>

namespace lispc {

/// An anonymous file in memory, which nothing has to clean up.
class MemoryFile {
public:
  explicit MemoryFile(std::string_view content = {});
  MemoryFile(const MemoryFile &) = delete;
  ~MemoryFile();

  /// Valid in this process.
  std::string path() const;
  std::string content() const;

  const int descriptor;
};

/// While one lives, what is written to a descriptor goes to a file.
class Redirection {
public:
  Redirection(int descriptor, const MemoryFile &file);
  Redirection(const Redirection &) = delete;
  ~Redirection();

private:
  int descriptor;
  int saved;
};

/// Replaces the file whole or not at all. The path "-" is standard output.
void writeOutput(const std::string &path, std::string_view content, bool isExecutable);

} // namespace lispc
