#include "driver/repl/Repl.h"

#include "driver/link/Loader.h"
#include "driver/reference/Lookup.h"
#include "driver/repl/ControlC.h"
#include "driver/repl/FileNames.h"
#include "driver/repl/Inspection.h"
#include "driver/repl/Terminal.h"
#include "driver/repl/Workspace.h"
#include "frontend/reader/Reader.h"
#include "runtime/io/Port.h"
#include "runtime/threads/Pausing.h"

#include <algorithm>
#include <cstdio>
#include <unistd.h>

namespace lispc::repl {
namespace {

constexpr std::string_view blanks = " \t\r\n";

enum class Action : uint8_t { Evaluate, Load, Show, Describe, Help, Quit, Unknown };

struct ReplCommand {
  std::string_view name;
  Action action;
  /// What the help calls its operand. Empty if it takes none.
  std::string_view operand;
  std::string_view help;
  Output shown = Output::Expanded;
};

constexpr ReplCommand commands[] = {
    {":load", Action::Load, "FILE", "evaluate the forms of a file"},
    {":expand", Action::Show, "FORM", "show its expansion", Output::Expanded},
    {":ir", Action::Show, "FORM", "show its optimised Lisp IR", Output::Ir},
    {":llvm", Action::Show, "FORM", "show its optimised LLVM IR", Output::Llvm},
    {":doc", Action::Describe, "NAME", "describe a built-in name or library"},
    {":help", Action::Help, "", "show this text"},
    {":quit", Action::Quit, "", "leave, as Ctrl-D does"},
};

std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

struct Entry {
  ReplCommand command;
  std::string_view operand;
};

Entry parseEntry(std::string_view text) {
  const std::string_view trimmed = trim(text);
  if (!trimmed.starts_with(':'))
    return {{"", Action::Evaluate}, text};
  const std::string_view name = trimmed.substr(0, trimmed.find_first_of(blanks));
  const auto *found = std::ranges::find(commands, name, &ReplCommand::name);
  return {found != std::end(commands) ? *found : ReplCommand{name, Action::Unknown},
          trim(trimmed.substr(name.size()))};
}

Progress progressOf(std::string_view text, const Dialect &dialect) {
  const auto [command, operand] = parseEntry(text);
  if (command.action != Action::Evaluate && command.action != Action::Show)
    return Progress::Finished;
  try {
    Reader reader(openMemoryInputPort(operand, ReadsText), dialect.syntax);
    while (reader.read())
      continue;
    return Progress::Finished;
  } catch (const CompileError &error) {
    if (error.diagnostic.cause == Cause::UnclosedString)
      return Progress::InString;
    return isIncompleteInput(error.diagnostic) ? Progress::Unfinished : Progress::Finished;
  }
}

void printHelp() {
  constexpr size_t helpColumn = 16;
  for (const ReplCommand &command : commands) {
    std::string line = std::string(command.name) + " " + std::string(command.operand);
    line.resize(helpColumn, ' ');
    line.append(command.help).append("\n");
    std::fputs(line.c_str(), stdout);
  }
  std::fflush(stdout);
}

int describe(const std::string &subject, Workspace &workspace) {
  const bool isKnown =
      workspace.attempt([&] { std::fputs(reference::lookUp(subject).c_str(), stdout); });
  std::fflush(stdout);
  return isKnown ? 0 : inputErrorStatus;
}

int refuse(const std::string &message) {
  std::fprintf(stderr, "error: %s\n", message.c_str());
  return inputErrorStatus;
}

int perform(const Entry &entry, Workspace &workspace) {
  const std::string name(entry.command.name);
  if (!entry.command.operand.empty() && entry.operand.empty())
    return refuse(name + " needs a " + std::string(entry.command.operand));
  switch (entry.command.action) {
  case Action::Evaluate:
    return workspace.evaluate(entry.operand);
  case Action::Load:
    return workspace.load(pathNamedBy(entry.operand));
  case Action::Show:
    return show(entry.command.shown, entry.operand, workspace);
  case Action::Describe:
    return describe(std::string(entry.operand), workspace);
  case Action::Help:
    printHelp();
    return 0;
  default:
    return refuse("unknown command '" + name + "'; :help lists the commands");
  }
}

/// Reads through the standard port, so that an entry can read the lines after it as its data.
std::optional<std::string> readPipedEntry(const ProgressTest &progress) {
  Value port = standardInputPort();
  const Locked locked(lockOf(port));
  if (!port.as<Port>().isOpen)
    return std::nullopt;
  checkTextualInput("repl", port);
  std::string text;
  for (int byte = readByte(port); byte >= 0; byte = readByte(port)) {
    text += static_cast<char>(byte);
    if (byte == '\n' && progress(text) == Progress::Finished)
      break;
  }
  return text.empty() ? std::nullopt : std::optional(text);
}

/// Returns the status of the last entry that failed.
int performAll(Workspace &workspace, const std::function<std::optional<std::string>()> &readEntry) {
  int status = workspace.start();
  while (const std::optional<std::string> text = readEntry()) {
    const Entry entry = parseEntry(*text);
    if (entry.command.action == Action::Quit)
      break;
    if (trim(*text).empty())
      continue;
    if (const int failure = perform(entry, workspace))
      status = failure;
  }
  return status;
}

void runAtTerminal(Workspace &workspace, const ProgressTest &progress) {
  Terminal terminal(workspace.dialect.name, progress, [&] {
    std::vector<std::string> names = whileResumed([&] { return workspace.visibleNames(); });
    for (const ReplCommand &command : commands)
      names.emplace_back(command.name);
    return names;
  });
  interruptOnControlC();
  std::puts("lispc " LISPC_VERSION ". :help lists the commands, and Ctrl-D leaves.");
  performAll(workspace, [&] {
    forgetControlC();
    std::optional<std::string> text = whileAway([&] { return terminal.readEntry(); });
    forgetControlC();
    // A Ctrl-D that one entry has read is not meant for the next.
    storeShared(standardInputPort().as<Port>().hasEnded, false);
    return text;
  });
}

} // namespace

int run(const Options &options) {
  loadLinkerInputs(options.link);
  Workspace workspace(options);
  const ProgressTest progress = [&](std::string_view text) {
    return whileResumed([&] { return progressOf(text, workspace.dialect); });
  };
  if (isatty(STDIN_FILENO) == 0 || isatty(STDOUT_FILENO) == 0)
    return performAll(workspace, [&] { return readPipedEntry(progress); });
  runAtTerminal(workspace, progress);
  return 0;
}

} // namespace lispc::repl
