#include "driver/options/Validation.h"

namespace lispc {
namespace {

void refuseIf(bool isWrong, const std::string &message) {
  if (isWrong)
    throw UsageError{message};
}

bool evaluates(const Options &options) {
  return options.interprets || options.command == Command::Eval || options.command == Command::Repl;
}

void validateInputs(const Options &options) {
  if (options.command == Command::Doc) {
    refuseIf(!options.inputs.empty() && !options.outputPath.empty(),
             "with -o, 'lispc doc' writes all the pages, and takes no name");
    return;
  }
  refuseIf(options.inputs.empty() && options.command != Command::Repl &&
               options.command != Command::Lsp,
           options.command == Command::Eval ? "no text to evaluate" : "no input file");
  refuseIf(options.endsAtBlankLine && options.inputs != std::vector<std::string>{"-"},
           "--until-blank-line goes with the input file '-'");
  refuseIf(options.inputs.size() > 1 && options.command != Command::Check &&
               options.command != Command::Test,
           "give one input file; it can import the others");
}

void validateOutputs(const Options &options) {
  const DepfileOptions &depfile = options.depfile;
  const bool namesOutput = (!options.outputPath.empty() && options.command != Command::Doc) ||
                           options.output != Output::Executable || depfile.isWanted;
  refuseIf(namesOutput && options.command != Command::Compile,
           "'lispc " + options.ownArguments[0] + "' writes no output files");
  refuseIf(!options.junitPath.empty() && options.command != Command::Test,
           "--junit goes with 'lispc test'");
  refuseIf(options.namesTransport && options.command != Command::Lsp,
           "--stdio goes with 'lispc lsp'");
  refuseIf(!depfile.isWanted && (!depfile.targets.empty() || depfile.hasEmptyRules),
           "-MT, -MQ and -MP go with -MD or -MF");
}

void validateLinking(const Options &options) {
  if (!options.link.inputs.empty() && options.output < Output::Executable)
    throw UsageError{"'" + options.link.inputs[0] + "' is for the linker, which would not run"};
  const bool loadsLibraries = evaluates(options) || options.output == Output::SharedLibrary ||
                              (options.output == Output::Executable && options.link.isDynamic);
  refuseIf(!options.link.runPaths.empty() && !loadsLibraries,
           "--rpath goes with a --dynamic executable or a shared library");
}

void validateStages(const Options &options) {
  const bool isRepl = options.command == Command::Repl;
  refuseIf(options.interprets && options.command != Command::Run &&
               options.command != Command::Test,
           "--interpret goes with 'lispc run' or 'lispc test'");
  refuseIf(evaluates(options) && options.isForOtherMachine(),
           "the evaluator runs on this machine, which is not " +
               std::string(options.target().name) + "; compile the program instead");
  const bool runsPasses = !evaluates(options) && options.command != Command::Check &&
                          options.command != Command::Lsp && options.output != Output::Expanded;
  refuseIf(!options.printAfter.empty() && !runsPasses,
           "--print-after is for the passes, which would not run");
  refuseIf(isRepl && options.timesPasses, "--time-passes is for whole programs, not the REPL");
  refuseIf(options.command == Command::Lsp && options.timesPasses,
           "--time-passes is for whole programs, not the language server");
  refuseIf(isRepl && (options.frontend.forbidsEvaluator || options.frontend.explainsEvaluator),
           "--no-eval and --explain-eval are for whole programs, not the REPL");
}

} // namespace

void validate(const Options &options) {
  if (options.command == Command::Help || options.command == Command::Version)
    return;
  validateInputs(options);
  validateStages(options);
  validateOutputs(options);
  validateLinking(options);
}

} // namespace lispc
