#include "driver/io/Progress.h"

#include "driver/io/Environment.h"

#include <sys/ioctl.h>
#include <unistd.h>
#include <utility>

namespace lispc {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::seconds silence(2);
constexpr std::chrono::milliseconds interval(100);
constexpr std::string_view eraseLine = "\r\033[K";

/// A job in the background leaves the terminal to the one in the foreground.
bool hasTerminalToItself() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground == -1 || foreground == getpgrp();
}

bool isCapableTerminal() {
  return isatty(STDERR_FILENO) != 0 && environmentVariable("TERM") != "dumb";
}

/// A line that wraps could not be erased.
std::string fitted(std::string line) {
  winsize window{};
  if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0)
    line.resize(std::min<size_t>(line.size(), window.ws_col - 1));
  return line;
}

void show(std::string_view text) { std::ignore = write(STDERR_FILENO, text.data(), text.size()); }

} // namespace

Progress::Progress(std::string_view file, bool isWanted) : file(file) {
  if (!isWanted || !isCapableTerminal())
    return;
  try {
    painter = std::thread(&Progress::keepDrawing, this);
    current = this;
  } catch (const std::system_error &) {
    // The compilation can do without it.
    return;
  }
}

Progress::~Progress() {
  if (!painter.joinable())
    return;
  {
    const std::lock_guard lock(mutex);
    hasEnded = true;
  }
  ending.notify_one();
  painter.join();
  erase();
  current = nullptr;
}

void Progress::report(std::string_view stage, size_t done, size_t total) {
  const std::lock_guard lock(mutex);
  activity = stage;
  if (total > 1)
    activity += ", " + std::to_string(done) + " of " + std::to_string(total);
}

void Progress::makeRoom() {
  if (current != nullptr)
    current->erase();
}

void Progress::erase() {
  const std::lock_guard lock(mutex);
  if (std::exchange(isDrawn, false))
    show(eraseLine);
}

void Progress::keepDrawing() {
  const Clock::time_point start = Clock::now();
  std::unique_lock lock(mutex);
  for (Clock::duration pause = silence; !ending.wait_for(lock, pause, [&] { return hasEnded; });
       pause = interval) {
    if (!hasTerminalToItself())
      continue;
    const auto seconds = std::chrono::floor<std::chrono::seconds>(Clock::now() - start).count();
    show(std::string(eraseLine) +
         fitted("lispc: " + activity + " (" + std::to_string(seconds) + " s) " + file));
    isDrawn = true;
  }
}

} // namespace lispc
