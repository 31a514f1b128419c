// The line that tells a person at a terminal what a long compilation is doing.
#pragma once

#include <condition_variable>
#include <string>
#include <thread>

namespace lispc {

/// The line appears on standard error after two seconds, if that is a terminal. It is erased at the
/// end of this object's life.
class Progress {
public:
  /// Unless it is wanted, it shows nothing.
  Progress(std::string_view file, bool isWanted);
  Progress(const Progress &) = delete;
  ~Progress();

  /// Any thread may call this.
  void report(std::string_view stage, size_t done = 0, size_t total = 0);

  /// Erases the line of the present compilation, if any, to make room for a message.
  static void makeRoom();

private:
  void keepDrawing();
  void erase();

  static inline Progress *current = nullptr;

  std::string file;
  std::string activity;
  bool isDrawn = false;
  bool hasEnded = false;
  std::mutex mutex;
  std::condition_variable ending;
  std::thread painter;
};

} // namespace lispc
