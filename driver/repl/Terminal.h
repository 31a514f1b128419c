// Line editing, history and completion, by libedit.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

struct editline;
struct history;

namespace lispc::repl {

using IsUnfinished = std::function<bool(std::string_view text)>;

class Terminal {
public:
  using NameSource = std::function<std::vector<std::string>()>;

  /// Each language has its own prompt and history. `names` lists what Tab can complete to.
  Terminal(std::string_view language, NameSource names);
  Terminal(const Terminal &) = delete;
  ~Terminal();

  /// Takes lines until their text is finished. Ctrl-C empties it. Nothing after Ctrl-D.
  std::optional<std::string> readEntry(const IsUnfinished &isUnfinished);

private:
  static Terminal &of(editline *editor);
  static char *promptFor(editline *editor);
  static unsigned char onTab(editline *editor, int key);
  static unsigned char onControlC(editline *editor, int key);

  void bindKeys();
  static void moveToFreshLine();
  unsigned char completeName(std::string_view prefix);
  void remember(std::string entry);

  std::string language;
  NameSource names;
  /// Empty if there is no place for the history.
  std::string historyPath;
  std::string prompt;
  bool isCancelled = false;
  editline *editor;
  struct history *entries;
};

} // namespace lispc::repl
