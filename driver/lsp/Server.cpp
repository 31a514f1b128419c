#include "driver/lsp/Server.h"

#include "driver/lsp/Documents.h"
#include "driver/lsp/features/Diagnostics.h"
#include "driver/lsp/features/Features.h"
#include "frontend/library/Unit.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <csignal>

namespace lispc::lsp {
namespace {

using namespace std::chrono_literals;

struct Feature {
  std::string_view method;
  json::Value (*answer)(const Question &question);
};

constexpr Feature features[] = {
    {"textDocument/definition", findDefinition},
    {"textDocument/references", findReferences},
    {"textDocument/prepareRename", prepareRename},
    {"textDocument/rename", rename},
    {"textDocument/hover", hover},
    {"textDocument/completion", complete},
    {"textDocument/documentSymbol", outline},
    {"textDocument/codeAction", findActions},
};

struct Notice {
  std::string_view method;
  void (*apply)(Workspace &workspace, const json::Value &parameters);
};

constexpr std::string_view edited = "textDocument/didChange";
constexpr std::string_view closed = "textDocument/didClose";

constexpr std::string_view askForSettings = "workspace/configuration";

constexpr Notice notices[] = {
    {"textDocument/didOpen", openDocument},
    {edited, changeDocument},
    {"textDocument/didSave", saveDocument},
    {closed, closeDocument},
    {"workspace/didChangeWatchedFiles", changeFiles},
    {"workspace/didChangeWorkspaceFolders", changeFolders},
};

/// Diagnostics that take longer than this give way to a newer edit.
constexpr auto patienceWithDiagnostics = 300ms;

json::Value describeCapabilities(const Workspace &workspace) {
  constexpr int incrementalChanges = 2;
  const bool preparesRename = isSet(workspace.capabilities, "textDocument.rename.prepareSupport");
  return json::Object{
      {"positionEncoding", workspace.encoding == Encoding::Utf8 ? "utf-8" : "utf-16"},
      {"textDocumentSync",
       json::Object{{"openClose", true}, {"change", incrementalChanges}, {"save", true}}},
      {"definitionProvider", true},
      {"referencesProvider", true},
      {"renameProvider",
       preparesRename ? json::Object{{"prepareProvider", true}} : json::Value(true)},
      {"hoverProvider", true},
      {"completionProvider", json::Object{{"resolveProvider", false}}},
      {"documentSymbolProvider", true},
      {"codeActionProvider", true},
      {"executeCommandProvider", json::Object{{"commands", json::Array{expandCommand}}}},
      {"workspace",
       json::Object{{"workspaceFolders",
                     json::Object{{"supported", true}, {"changeNotifications", true}}}}}};
}

class Server {
public:
  explicit Server(const Options &options) : workspace{options} {}

  int run() {
    while (const std::optional<Message> message = channel.receive()) {
      if (message->method == "exit")
        break;
      handle(*message);
      const std::deque<Message> &waiting = channel.waiting();
      if (message->method != edited || waiting.empty() || waiting.front().method != edited)
        publishDiagnostics();
    }
    return phase == Phase::ShutDown ? 0 : inputErrorStatus;
  }

private:
  enum class Phase : uint8_t { Starting, Serving, ShutDown };

  void handle(const Message &message) {
    const bool expectsReply = message.id != nullptr || message.fault;
    try {
      if (message.fault)
        throw *message.fault;
      if (expectsReply)
        channel.reply(message.id, answer(message));
      else if (phase == Phase::Serving)
        takeNotice(message);
    } catch (const RequestError &error) {
      if (expectsReply)
        channel.refuse(message.id, error);
      else
        channel.show(Tone::Error, message.method + message.repliesTo + ": " + error.message);
    }
  }

  json::Value answer(const Message &request) {
    const bool initializes = request.method == "initialize";
    if (phase == Phase::Starting && !initializes)
      throw RequestError{ErrorCode::NotInitialized, "the first request must be 'initialize'"};
    if (phase == Phase::ShutDown || (phase == Phase::Serving && initializes))
      throw RequestError{ErrorCode::InvalidRequest, "it is too late for '" + request.method + "'"};
    if (initializes)
      return initialize(request.parameters);
    if (request.method == "workspace/executeCommand")
      return execute(request);
    if (request.method == "shutdown") {
      phase = Phase::ShutDown;
      return nullptr;
    }
    const Feature *feature = std::ranges::find(features, request.method, &Feature::method);
    if (feature == std::end(features))
      throw RequestError{ErrorCode::UnknownMethod, "unknown method '" + request.method + "'"};
    return ask(feature->answer, request.parameters, request.id);
  }

  json::Value ask(json::Value (*feature)(const Question &), const json::Value &parameters,
                  const json::Value &id) {
    const auto cancels = [&](const Message &other) {
      const json::Value *target = findMember(other.parameters, "id");
      return other.method == "$/cancelRequest" && target != nullptr && *target == id;
    };
    const Isolation isolation{channel, workspace.settings.timeLimit, cancels};
    return feature({workspace, workspace.documentOf(parameters), parameters, isolation});
  }

  json::Value initialize(const json::Value &parameters) {
    if (const json::Value *capabilities = findMember(parameters, "capabilities"))
      workspace.capabilities = *capabilities;
    if (listsWord(workspace.capabilities, "general.positionEncodings", "utf-8"))
      workspace.encoding = Encoding::Utf8;
    takeFirstFolders(workspace, parameters);
    phase = Phase::Serving;
    if (const json::Value *given = findMember(parameters, "initializationOptions")) {
      const json::Value *section = findMember(*given, "lispc");
      try {
        workspace.configure(section != nullptr ? *section : *given);
      } catch (const RequestError &error) {
        channel.show(Tone::Error, "initializationOptions: " + error.message);
      }
      workspace.firstSettings = workspace.settings;
    }
    return json::Object{
        {"capabilities", describeCapabilities(workspace)},
        {"serverInfo", json::Object{{"name", "lispc"}, {"version", LISPC_VERSION}}}};
  }

  /// Editors drop the result of a command, so the expansion is shown as a message too.
  json::Value execute(const Message &request) {
    const json::Array &arguments = listMember(request.parameters, "arguments");
    if (textMember(request.parameters, "command") != expandCommand || arguments.size() != 1)
      throw RequestError{ErrorCode::InvalidParameters,
                         "the only command is " + expandCommand.str() + ", with one argument"};
    json::Value result = ask(expandMacro, arguments[0], request.id);
    if (result == nullptr) {
      channel.show(Tone::Information, "no use of a macro is expanded here");
      return result;
    }
    const std::string step = textMember(result, "step");
    const std::string whole = textMember(result, "whole");
    channel.show(Tone::Information, step + (whole != step ? ";; and then\n" + whole : ""));
    return result;
  }

  void takeNotice(const Message &message) {
    if (message.method == "initialized")
      watchFiles();
    if (message.method == "initialized" || message.method == "workspace/didChangeConfiguration")
      findSettings(message.parameters);
    if (const json::Array *sections = message.parameters.getAsArray();
        message.repliesTo == askForSettings && sections != nullptr && !sections->empty())
      changeSettings(workspace, sections->front());
    if (message.method == closed)
      publish(workspace.documentOf(message.parameters), json::Array());
    if (const Notice *notice = std::ranges::find(notices, message.method, &Notice::method);
        notice != std::end(notices))
      notice->apply(workspace, message.parameters);
  }

  /// Some clients send their settings, and others wait to be asked.
  void findSettings(const json::Value &parameters) {
    if (const json::Value *section = findMember(parameters, "settings.lispc"))
      changeSettings(workspace, *section);
    else if (isSet(workspace.capabilities, "workspace.configuration"))
      channel.request(askForSettings,
                      json::Object{{"items", json::Array{json::Object{{"section", "lispc"}}}}});
  }

  void watchFiles() {
    if (!isSet(workspace.capabilities, "workspace.didChangeWatchedFiles.dynamicRegistration"))
      return;
    const json::Value watcher =
        json::Object{{"globPattern", "**/*{" + llvm::join(sourceExtensions(), ",") + "}"}};
    const json::Value registration =
        json::Object{{"id", "sources"},
                     {"method", "workspace/didChangeWatchedFiles"},
                     {"registerOptions", json::Object{{"watchers", json::Array{watcher}}}}};
    channel.request("client/registerCapability",
                    json::Object{{"registrations", json::Array{registration}}});
  }

  void publish(const Document &document, json::Value diagnostics) {
    json::Object parameters{{"uri", document.uri}, {"diagnostics", std::move(diagnostics)}};
    if (document.version != nullptr)
      parameters["version"] = document.version;
    channel.notify("textDocument/publishDiagnostics", std::move(parameters));
  }

  void publishDiagnostics() try {
    const auto isEdit = [](const Message &other) { return other.method == edited; };
    const Isolation isolation{channel, workspace.settings.timeLimit, isEdit,
                              wasOvertaken ? 0ms : patienceWithDiagnostics};
    const auto refresh = [&](Document &document) {
      if (document.isStale && phase == Phase::Serving)
        publish(document, diagnose(workspace, document, isolation));
      document.isStale = false;
    };
    if (workspace.documents.contains(workspace.latest))
      refresh(workspace.documents.at(workspace.latest));
    for (auto &entry : workspace.documents)
      refresh(entry.second);
    wasOvertaken = false;
  } catch (const RequestError &) {
    wasOvertaken = true;
  }

  Channel channel;
  Workspace workspace;
  Phase phase = Phase::Starting;
  /// Whether an edit that is still waiting has cancelled the latest diagnostics.
  bool wasOvertaken = false;
};

} // namespace

int serve(const Options &options) {
  std::signal(SIGPIPE, SIG_IGN);
  // While this one lives, an analysis need not clear up after an earlier session.
  const Session outermost({});
  prepareForAnalyses();
  return Server(options).run();
}

} // namespace lispc::lsp
