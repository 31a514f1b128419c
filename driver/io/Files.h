// Files that the driver makes.
#pragma once

#include <string>

namespace lispc {

std::string absolutePath(const std::string &path);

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

/// New content for a path, which gets all of it at `commit`, or none. Pipes, devices and the path
/// "-", which is standard output, are written in place.
class PendingFile {
public:
  /// The content must outlive this.
  PendingFile(std::string path, std::string_view content, bool isExecutable);
  PendingFile(const PendingFile &) = delete;
  ~PendingFile();

  void commit();

private:
  int replace() const;

  std::string path;
  std::string_view content;
  unsigned mode;
  /// A file with the content and no name yet, if the file system can make one.
  int unnamed = -1;
};

/// Commits a PendingFile at once.
void writeOutput(const std::string &path, std::string_view content, bool isExecutable);

} // namespace lispc
