#include "driver/options/Options.h"

#include "codegen/passes/Pipeline.h"
#include "driver/options/Validation.h"
#include "frontend/source/Files.h"

#include <llvm/TargetParser/Triple.h>

#include <algorithm>
#include <charconv>
#include <cstdio>

namespace lispc {
namespace {

using Text = const std::string &;

struct Flag {
  std::string_view name;
  /// What the help calls its value. Empty if it takes none.
  std::string_view value;
  std::string_view help;
  void (*apply)(Options &, Text);
};

struct CommandName {
  std::string_view name;
  Command command;
};

constexpr CommandName commandNames[] = {{"run", Command::Run},   {"check", Command::Check},
                                        {"eval", Command::Eval}, {"repl", Command::Repl},
                                        {"test", Command::Test}, {"doc", Command::Doc},
                                        {"lsp", Command::Lsp}};

constexpr std::string_view outputNames[] = {"expanded", "ir",  "llvm",       "bc",        "asm",
                                            "obj",      "exe", "static-lib", "shared-lib"};

std::string joined(std::span<const std::string_view> names) {
  std::string text;
  for (const std::string_view name : names)
    text.append(text.empty() ? "" : ", ").append(name);
  return text;
}

std::string listTargets() {
  std::vector<std::string_view> names;
  for (const targets::Description *target : targets::all)
    names.push_back(target->name);
  return joined(names);
}

void setOutput(Options &options, Text name) {
  const auto *found = std::ranges::find(outputNames, name);
  if (found == std::end(outputNames))
    throw UsageError{"cannot emit '" + name + "'; the kinds are " + joined(outputNames)};
  options.output = static_cast<Output>(found - outputNames);
}

void setOptimizationLevel(Options &options, Text level) {
  if (level.size() != 1 || level[0] < '0' || level[0] > '3')
    throw UsageError{"the optimisation level is 0, 1, 2 or 3, not '" + level + "'"};
  options.optimizationLevel = level[0] - '0';
}

void setDialect(Options &options, Text name) {
  options.dialect = dialectNamed(name);
  if (options.dialect == nullptr)
    throw UsageError{"unknown dialect '" + name + "'; the dialects are " + listDialects()};
}

void addSearchFolder(Options &options, Text folder) {
  options.frontend.searchPath.push_back(folder.ends_with('/') ? folder : folder + "/");
}

void setMacroSteps(Options &options, Text text) {
  int64_t &steps = options.frontend.macroSteps;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), steps);
  if (error != std::errc() || *end != '\0' || steps <= 0)
    throw UsageError{"--macro-steps takes a positive number, not '" + text + "'"};
}

void setJobs(Options &options, Text text) {
  uint16_t jobs = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), jobs);
  if (error != std::errc() || *end != '\0' || jobs == 0)
    throw UsageError{"-j takes a number from 1 to 65535, not '" + text + "'"};
  options.jobs = jobs;
}

void addPassToPrint(Options &options, Text name) {
  const std::vector<std::string_view> passes = ir::passNames();
  if (name != "all" && std::ranges::count(passes, name) == 0)
    throw UsageError{"unknown pass '" + name + "'; the passes are " + joined(passes)};
  options.printAfter.push_back(name);
}

/// Takes the other spellings of a triple too, such as aarch64-unknown-linux-gnu.
void setTarget(Options &options, Text name) {
  const llvm::Triple wanted(llvm::Triple::normalize(name));
  for (const targets::Description *target : targets::all)
    if (const llvm::Triple known(target->llvmTriple);
        wanted.getArch() == known.getArch() && wanted.getSubArch() == known.getSubArch() &&
        wanted.getOS() == known.getOS() && wanted.getEnvironment() == known.getEnvironment()) {
      options.link.target = options.frontend.target = target;
      return;
    }
  throw UsageError{"unknown target '" + name + "'; the targets are " + listTargets()};
}

/// Once the target is known.
codegen::Processor chooseProcessor(const Options &options) {
  const std::string &name = options.processor.name;
  const std::string target(options.target().name);
  if (name.empty())
    return {std::string(options.target().baselineProcessor)};
  if (name == "native" && options.isForOtherMachine())
    throw UsageError{"--cpu native means this machine, which is not " + target};
  if (name == "native")
    return codegen::hostProcessor();
  const std::vector<std::string_view> names = codegen::processorNames(options.target());
  if (std::ranges::count(names, name) == 0)
    throw UsageError{"unknown processor '" + name + "' for " + target + "; the names are " +
                     (options.isForOtherMachine() ? "" : "native, ") + joined(names)};
  return {name};
}

void setDepfilePath(Options &options, Text path) {
  options.depfile.isWanted = true;
  options.depfile.path = path;
}

void setMessageFormat(Options &options, Text name) {
  if (name != "text" && name != "json")
    throw UsageError{"--diagnostics takes text or json, not '" + name + "'"};
  options.messages.areJson = name == "json";
}

/// Guards a path that the linker would take for an option, or for a file of options.
std::string asPlainPath(Text path) { return path.find_first_of("-@=") == 0 ? "./" + path : path; }

/// Whether the system would run this file by its #! line.
bool isScript(Text path) {
  std::FILE *file = isRegularFile(path) ? std::fopen(path.c_str(), "rb") : nullptr;
  if (file == nullptr)
    return false;
  const bool hasLine = std::fgetc(file) == '#' && std::fgetc(file) == '!';
  std::fclose(file);
  return hasLine;
}

bool isLinkerInput(std::string_view path) {
  const size_t version = path.find_last_not_of("0123456789.");
  return path.ends_with(".o") || path.ends_with(".a") ||
         path.substr(0, version + 1).ends_with(".so");
}

constexpr Flag flags[] = {
    {"-o", "PATH", "write the output there", [](Options &o, Text path) { o.outputPath = path; }},
    {"-O", "LEVEL", "optimise at level 0 to 3 (default 2)", setOptimizationLevel},
    {"-j", "COUNT", "compile on that many threads (default: one for each core)", setJobs},
    {"-I", "DIR", "look for libraries there too", addSearchFolder},
    {"-g", "", "add information for debuggers", [](Options &o, Text) { o.hasDebugInfo = true; }},
    {"--target", "TRIPLE", "compile for that kind of machine (default: this one's)", setTarget},
    {"--cpu", "NAME", "use that processor's instructions (default: any of the target's)",
     [](Options &o, Text name) { o.processor.name = name; }},
    {"-l", "NAME", "link with that C library",
     [](Options &o, Text name) { o.link.inputs.push_back("-l" + name); }},
    {"-L", "DIR", "look for C libraries there too",
     [](Options &o, Text folder) { o.link.folders.push_back(asPlainPath(folder)); }},
    {"--dynamic", "", "link with shared libraries",
     [](Options &o, Text) { o.link.isDynamic = true; }},
    {"--rpath", "DIR", "the output looks for shared libraries there",
     [](Options &o, Text folder) { o.link.runPaths.push_back(folder); }},
    {"--sysroot", "DIR", "take the system's libraries from under that folder",
     [](Options &o, Text folder) { o.link.systemRoot = folder; }},
    {"--emit", "KIND", "the kind of output (default exe)", setOutput},
    {"-c", "", "write an object", [](Options &o, Text) { o.stopsAtObject = true; }},
    {"-S", "", "write assembly", [](Options &o, Text) { o.stopsAtText = true; }},
    {"-emit-llvm", "", "with -c or -S: write LLVM IR instead",
     [](Options &o, Text) { o.emitsLlvm = true; }},
    {"-MD", "", "write a depfile too", [](Options &o, Text) { o.depfile.isWanted = true; }},
    {"-MF", "PATH", "write the depfile there", setDepfilePath},
    {"-MT", "TEXT", "add a target to the depfile's rule, as it is written",
     [](Options &o, Text text) { o.depfile.targets.push_back(text); }},
    {"-MQ", "NAME", "the same, quoted for Make",
     [](Options &o, Text name) { o.depfile.targets.push_back(quoteForMake(name)); }},
    {"-MP", "", "give each dependency an empty rule",
     [](Options &o, Text) { o.depfile.hasEmptyRules = true; }},
    {"-Werror", "", "treat warnings as errors",
     [](Options &o, Text) { o.messages.areWarningsErrors = true; }},
    {"--diagnostics", "FORMAT", "text (default) or json", setMessageFormat},
    {"--time-passes", "", "show how long each stage took",
     [](Options &o, Text) { o.timesPasses = true; }},
    {"--print-after", "PASS", "print the Lisp IR after that pass, or after all", addPassToPrint},
    {"--dialect", "NAME", "the language of a file that has no #lang line", setDialect},
    {"--print-result", "", "print the value of the last form",
     [](Options &o, Text) { o.frontend.printsResult = true; }},
    {"--no-print-result", "", "do not print it",
     [](Options &o, Text) { o.frontend.printsResult = false; }},
    {"--prelude", "FILE", "compile that file in before the program",
     [](Options &o, Text path) { o.frontend.prelude = path; }},
    {"--no-prelude", "", "do not look for a file named prelude",
     [](Options &o, Text) { o.frontend.prelude = ""; }},
    {"--no-eval", "", "refuse code that needs the evaluator at run time",
     [](Options &o, Text) { o.frontend.forbidsEvaluator = true; }},
    {"--explain-eval", "", "list such code, and compile anyway",
     [](Options &o, Text) { o.frontend.explainsEvaluator = true; }},
    {"--macro-steps", "COUNT", "how many calls one use of a macro may make", setMacroSteps},
    {"--interpret", "", "with run or test: use the evaluator",
     [](Options &o, Text) { o.interprets = true; }},
    {"--until-blank-line", "", "a program on standard input ends at its first blank line",
     [](Options &o, Text) { o.endsAtBlankLine = true; }},
    {"--no-cache", "", "with run or test: compile afresh, and keep nothing",
     [](Options &o, Text) { o.usesCache = false; }},
    {"--junit", "PATH", "with test: write the results there too, as JUnit XML",
     [](Options &o, Text path) { o.junitPath = path; }},
    {"--stdio", "", "with lsp: does nothing, but many editors pass it",
     [](Options &o, Text) { o.namesTransport = true; }},
    {"--help", "", "show this text", [](Options &o, Text) { o.command = Command::Help; }},
    {"--version", "", "show the version", [](Options &o, Text) { o.command = Command::Version; }},
};

/// The value in "-Ifolder" or "--emit=ir", if the argument is such a use of the flag.
std::optional<std::string_view> attachedValue(const Flag &flag, std::string_view argument) {
  const std::string prefix = std::string(flag.name) + (flag.name.starts_with("--") ? "=" : "");
  if (flag.value.empty() || !argument.starts_with(prefix) || argument == prefix)
    return std::nullopt;
  return argument.substr(prefix.size());
}

class Parser {
public:
  explicit Parser(std::span<char *const> arguments) : remaining(arguments) {}

  Options parse() {
    parseCommand();
    while (!remaining.empty()) {
      const std::string_view argument = remaining.front();
      const bool isFlag = argument.size() > 1 && argument.starts_with('-') &&
                          !(options.command == Command::Doc && argument.starts_with("->"));
      if (argument == "--") {
        remaining = remaining.subspan(1);
        takeOperands();
      } else if (hasFileToRun() && (!isFlag || isScript(options.inputs[0]))) {
        takeOperands();
      } else if (isFlag) {
        parseFlag();
      } else {
        addInput(take());
      }
    }
    takeCommandAsFile();
    applyStageFlags();
    options.processor = chooseProcessor(options);
    options.link.runsInPlace = options.command == Command::Run;
    validate(options);
    return options;
  }

private:
  char *take() {
    char *argument = remaining.front();
    remaining = remaining.subspan(1);
    options.ownArguments.emplace_back(argument);
    return argument;
  }

  bool hasFileToRun() const { return options.command == Command::Run && !options.inputs.empty(); }

  void parseCommand() {
    if (remaining.empty())
      return;
    const auto *found = std::ranges::find(commandNames, remaining.front(), &CommandName::name);
    if (found != std::end(commandNames)) {
      options.command = found->command;
      take();
    }
  }

  bool namesOutput() const {
    return !options.outputPath.empty() || options.output != Output::Executable ||
           options.stopsAtObject || options.stopsAtText;
  }

  /// The first release had none of these commands, and compiled a file of that name. An editor
  /// names no output, so a file in its folder can never turn the server into a compilation.
  void takeCommandAsFile() {
    const bool isLater = options.command == Command::Test || options.command == Command::Doc ||
                         (options.command == Command::Lsp && namesOutput());
    if (!isLater || !options.inputs.empty() || !isRegularFile(options.ownArguments[0]))
      return;
    options.command = Command::Compile;
    options.inputs = {options.ownArguments[0]};
  }

  void takeOperands() {
    while (!remaining.empty() && !hasFileToRun())
      addInput(take());
    options.programArguments.assign(remaining.begin(), remaining.end());
    remaining = {};
  }

  void setProgramText(const std::string &text) {
    if (!options.inputs.empty())
      throw UsageError{"eval takes one text; put it in quotes"};
    options.inputs.emplace_back("<eval>");
    options.programText = text;
    options.frontend.printsResult = options.frontend.printsResult.value_or(true);
  }

  void addInput(const std::string &path) {
    if (options.command == Command::Eval)
      setProgramText(path);
    else if (isLinkerInput(path) && options.command != Command::Doc)
      options.buildArguments.push_back(options.link.inputs.emplace_back(asPlainPath(path)));
    else if (options.command == Command::Repl)
      throw UsageError{"repl takes no file; its command :load reads one"};
    else if (options.command == Command::Lsp)
      throw UsageError{"lsp takes no file; an editor starts it, and sends it the files"};
    else
      options.inputs.push_back(path);
  }

  void parseFlag() {
    const std::span<char *const> words = remaining;
    applyFlag(take());
    if (!std::string_view(words[0]).starts_with("--junit"))
      options.buildArguments.insert(options.buildArguments.end(), words.begin(),
                                    words.end() - std::ssize(remaining));
  }

  void applyFlag(const std::string &argument) {
    if (const Flag *flag = std::ranges::find(flags, argument, &Flag::name);
        flag != std::end(flags)) {
      if (!flag->value.empty() && (remaining.empty() || *remaining.front() == '\0'))
        throw UsageError{argument + " needs a value"};
      flag->apply(options, flag->value.empty() ? "" : take());
      return;
    }
    for (const Flag &flag : flags) {
      if (const std::optional<std::string_view> value = attachedValue(flag, argument)) {
        flag.apply(options, std::string(*value));
        return;
      }
    }
    const char *hint = hasFileToRun() ? "; the program's own options go after --" : "";
    throw UsageError{"unknown option '" + argument + "'" + hint};
  }

  void applyStageFlags() {
    const Output named = options.output;
    if (options.stopsAtText)
      options.output = options.emitsLlvm ? Output::Llvm : Output::Assembly;
    else if (options.stopsAtObject)
      options.output = options.emitsLlvm ? Output::Bitcode : Output::Object;
    else if (options.emitsLlvm)
      throw UsageError{"-emit-llvm goes with -c or -S"};
    if (named != options.output && named != Output::Executable)
      throw UsageError{"--emit names another kind of output than -c or -S does"};
  }

  std::span<char *const> remaining;
  Options options;
};

} // namespace

Options parseOptions(std::span<char *const> arguments) { return Parser(arguments).parse(); }

std::string helpText() {
  constexpr size_t helpColumn = 26;
  std::string text = R"(Usage:
  lispc [OPTIONS] FILE                 compile to an executable ("-" is standard input)
  lispc run [OPTIONS] FILE [-- ARGS]   compile and run
  lispc check [OPTIONS] FILE...        report errors and warnings only
  lispc eval [OPTIONS] TEXT            evaluate a program, and print its result
  lispc repl [OPTIONS]                 evaluate forms as they are typed
  lispc test [OPTIONS] PATH...         run the SRFI 64 suites in files and folders
  lispc doc [NAME...]                  describe built-in names or libraries
  lispc lsp [OPTIONS]                  serve an editor, by the Language Server Protocol

Options:
)";
  for (const Flag &flag : flags) {
    std::string line = "  " + std::string(flag.name) + " " + std::string(flag.value);
    line.resize(std::max(helpColumn, line.size() + 1), ' ');
    text.append(line).append(flag.help).append("\n");
  }
  return text + "\nKinds: " + joined(outputNames) + "\nDialects: " + listDialects() +
         "\nTargets: " + listTargets() + "\n";
}

} // namespace lispc
