// Line editing, history and completion, by libedit.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

struct editline;
struct history;

namespace lispc::repl {

/// Where the text of an entry has got to.
enum class Progress : uint8_t { Finished, Unfinished, InString };
using ProgressTest = std::function<Progress(std::string_view text)>;

class Terminal {
public:
  using NameSource = std::function<std::vector<std::string>()>;

  /// Each language has its own prompt and history. `names` lists what Tab can complete to.
  Terminal(std::string_view language, ProgressTest progress, NameSource names);
  Terminal(const Terminal &) = delete;
  ~Terminal();

  /// Takes lines until their text is finished. Ctrl-C empties it. Nothing after Ctrl-D.
  std::optional<std::string> readEntry();

private:
  static Terminal &of(editline *editor);
  static char *promptFor(editline *editor);
  static unsigned char onTab(editline *editor, int key);
  static unsigned char onControlC(editline *editor, int key);

  void bindKeys();
  static void moveToFreshLine();
  bool isTabText(const std::string &before) const;
  unsigned char insert(const std::string &text);
  unsigned char completeName(const std::string &prefix);
  unsigned char completeFile(const std::string &operand);
  unsigned char complete(const std::string &prefix, std::vector<std::string> endings);
  void remember(std::string entry);

  std::string language;
  ProgressTest progress;
  NameSource names;
  /// Empty if there is no place for the history.
  std::string historyPath;
  std::string prompt;
  /// The lines of this entry before the one that is being edited.
  std::string earlierLines;
  bool isCancelled = false;
  editline *editor;
  struct history *entries;
};

} // namespace lispc::repl
