// The notifications by which a client keeps the workspace up to date. Each marks the documents
// whose diagnostics it may change.
#pragma once

#include "driver/lsp/analysis/Workspace.h"

namespace lispc::lsp {

void openDocument(Workspace &workspace, const json::Value &parameters);
void changeDocument(Workspace &workspace, const json::Value &parameters);
void saveDocument(Workspace &workspace, const json::Value &parameters);
void closeDocument(Workspace &workspace, const json::Value &parameters);
void changeFiles(Workspace &workspace, const json::Value &parameters);
void changeFolders(Workspace &workspace, const json::Value &parameters);

/// Takes the section `lispc` of the client's settings.
void changeSettings(Workspace &workspace, const json::Value &section);

/// From the parameters of `initialize`.
void takeFirstFolders(Workspace &workspace, const json::Value &parameters);

} // namespace lispc::lsp
