#include "driver/repl/Terminal.h"

#include "driver/io/Environment.h"
#include "driver/repl/FileNames.h"
#include "runtime/io/Descriptors.h"

#include <histedit.h>
#include <llvm/ADT/StringRef.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

namespace lispc::repl {
namespace {

constexpr int historySize = 1000;
constexpr size_t mostListedNames = 200;
constexpr size_t usualWidth = 80;

/// Makes the folders on the way to it.
std::string makeHistoryPath(std::string_view language) {
  std::string path = environmentVariable("XDG_STATE_HOME");
  if (const std::string home = environmentVariable("HOME"); path.empty() && !home.empty())
    path = home + "/.local/state";
  if (path.empty())
    return path;
  path.append("/lispc/").append(language).append(".history");
  for (size_t end = path.find('/', 1); end != std::string::npos; end = path.find('/', end + 1))
    mkdir(path.substr(0, end).c_str(), S_IRWXU);
  return path;
}

/// Keeps other sessions away from a file, which it makes if there is none.
class FileLock {
public:
  explicit FileLock(const std::string &path)
      : descriptor(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR)) {
    flock(descriptor, LOCK_EX);
  }
  FileLock(const FileLock &) = delete;
  ~FileLock() { close(descriptor); }

private:
  int descriptor;
};

History *loadHistory(const std::string &path) {
  History *entries = history_init();
  HistEvent event;
  history(entries, &event, H_SETSIZE, historySize);
  history(entries, &event, H_SETUNIQUE, 1);
  history(entries, &event, H_LOAD, path.c_str());
  return entries;
}

/// Other sessions may have added to the file since this one read it.
void appendToHistoryFile(const std::string &path, const std::string &entry) {
  const FileLock lock(path);
  History *entries = loadHistory(path);
  HistEvent event;
  history(entries, &event, H_ENTER, entry.c_str());
  history(entries, &event, H_SAVE, path.c_str());
  history_end(entries);
}

/// Zero if the terminal does not say.
size_t terminalWidth() {
  winsize size{};
  ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
  return size.ws_col;
}

/// The longest text of whole characters that both start with.
std::string commonPrefix(const std::string &left, const std::string &right) {
  size_t size = std::ranges::mismatch(left, right).in1 - left.begin();
  while (size > 0 && (left[size] & 0xC0) == 0x80)
    --size;
  return left.substr(0, size);
}

void listNames(const std::vector<std::string> &names) {
  if (names.size() > mostListedNames) {
    std::printf("\n%zu names; type more of one\n", names.size());
    return;
  }
  const size_t columnWidth = std::ranges::max(names, {}, &std::string::size).size() + 2;
  const size_t width = terminalWidth() > 0 ? terminalWidth() : usualWidth;
  const size_t columns = std::max<size_t>(width / columnWidth, 1);
  for (size_t index = 0; index < names.size(); ++index)
    std::printf("%s%-*s", index % columns == 0 ? "\n" : "", static_cast<int>(columnWidth),
                names[index].c_str());
  std::puts("");
}

} // namespace

Terminal::Terminal(std::string_view language, ProgressTest progress, NameSource names)
    : language(language), progress(std::move(progress)), names(std::move(names)),
      historyPath(makeHistoryPath(language)) {
  // Source text is UTF-8 in every locale.
  std::setlocale(LC_CTYPE, "C.UTF-8");
  {
    const FileLock lock(historyPath);
    entries = loadHistory(historyPath);
  }
  editor = el_init("lispc", stdin, stdout, stderr);
  el_set(editor, EL_CLIENTDATA, this);
  el_set(editor, EL_PROMPT, promptFor);
  el_set(editor, EL_HIST, history, entries);
  el_set(editor, EL_SIGNAL, 1);
  bindKeys();
}

Terminal::~Terminal() {
  el_end(editor);
  history_end(entries);
}

void Terminal::bindKeys() {
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_ADDFN, "lispc-complete", "Complete a name", onTab);
  el_set(editor, EL_ADDFN, "lispc-cancel", "Abandon the entry", onControlC);
  el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
  el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
  el_source(editor, nullptr);
  el_set(editor, EL_BIND, "^I", "lispc-complete", nullptr);
  // As a signal, Ctrl-C would be lost whenever it came between two reads.
  el_set(editor, EL_SETTY, "-d", "-intr", nullptr);
  el_set(editor, EL_BIND, "^C", "lispc-cancel", nullptr);
}

Terminal &Terminal::of(editline *editor) {
  Terminal *terminal = nullptr;
  el_get(editor, EL_CLIENTDATA, &terminal);
  return *terminal;
}

char *Terminal::promptFor(editline *editor) { return of(editor).prompt.data(); }

unsigned char Terminal::onControlC(editline *editor, int /*key*/) {
  of(editor).isCancelled = true;
  std::fputs("^C\n", stdout);
  return CC_NEWLINE;
}

unsigned char Terminal::onTab(editline *editor, int /*key*/) {
  constexpr std::string_view load = ":load ";
  Terminal &terminal = of(editor);
  const LineInfo &line = *el_line(editor);
  const std::string before(line.buffer, line.cursor);
  if (before.starts_with(load))
    return terminal.completeFile(llvm::StringRef(before).substr(load.size()).ltrim().str());
  if (terminal.isTabText(before))
    return terminal.insert("\t");
  const std::string prefix = before.substr(before.find_last_of(" \t\n()[]'`,@\"") + 1);
  return prefix.empty() ? terminal.insert("  ") : terminal.completeName(prefix);
}

bool Terminal::isTabText(const std::string &before) const {
  if (before.starts_with(':') && before.find(' ') == std::string::npos)
    return false;
  // The text was pasted if the next key is already waiting. Nobody types that fast.
  return hasInput(STDIN_FILENO) || progress(earlierLines + before) == Progress::InString;
}

unsigned char Terminal::insert(const std::string &text) {
  el_insertstr(editor, text.c_str());
  return CC_REFRESH;
}

unsigned char Terminal::completeName(const std::string &prefix) {
  std::vector<std::string> endings;
  for (const std::string &name : names())
    if (name.starts_with(prefix))
      endings.push_back(name.substr(prefix.size()));
  return complete(prefix, std::move(endings));
}

unsigned char Terminal::completeFile(const std::string &operand) {
  const std::string path = pathNamedBy(operand);
  std::vector<std::string> endings = endingsOf(path);
  std::ranges::transform(endings, endings.begin(), escapePath);
  return complete(path.substr(path.rfind('/') + 1), std::move(endings));
}

/// Inserts what all the endings share, or else lists them.
unsigned char Terminal::complete(const std::string &prefix, std::vector<std::string> endings) {
  if (endings.empty())
    return CC_REFRESH_BEEP;
  std::ranges::sort(endings);
  endings.erase(std::ranges::unique(endings).begin(), endings.end());
  const std::string shared = commonPrefix(endings.front(), endings.back());
  if (endings.size() == 1 || !shared.empty())
    return insert(shared);
  for (std::string &ending : endings)
    ending.insert(0, prefix);
  listNames(endings);
  return CC_REDISPLAY;
}

/// Prints a row of spaces and a carriage return. That moves to the next row, unless the cursor was
/// already at the start of one.
void Terminal::moveToFreshLine() {
  if (terminalWidth() > 0 && environmentVariable("TERM") != "dumb")
    std::printf("%*s\r", static_cast<int>(terminalWidth()), "");
}

void Terminal::remember(std::string entry) {
  entry.erase(entry.find_last_not_of(" \n") + 1);
  if (entry.empty())
    return;
  HistEvent event;
  history(entries, &event, H_ENTER, entry.c_str());
  // The entry is saved before it runs, since it may end the process.
  appendToHistoryFile(historyPath, entry);
}

std::optional<std::string> Terminal::readEntry() {
  moveToFreshLine();
  prompt = language + "> ";
  earlierLines.clear();
  do {
    // Keys that are typed as soon as the prompt shows must find the terminal ready.
    el_set(editor, EL_PREP_TERM, 1);
    int length = 0;
    const char *line = el_gets(editor, &length);
    if (std::exchange(isCancelled, false) || (line == nullptr && length < 0 && errno == EINTR))
      return "";
    if (line == nullptr) {
      std::puts("");
      return std::nullopt;
    }
    earlierLines += line;
    prompt = std::string(language.size() + 1, '.') + " ";
  } while (progress(earlierLines) != Progress::Finished);
  remember(earlierLines);
  return earlierLines;
}

} // namespace lispc::repl
