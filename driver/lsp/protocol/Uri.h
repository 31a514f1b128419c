// Between the URIs by which a client names files, and paths.
#pragma once

#include <optional>
#include <string>

namespace lispc::lsp {

/// Nothing unless it names a file of this machine.
std::optional<std::string> pathOfUri(std::string_view uri);

std::string uriOfPath(const std::string &path);

/// The same text for all paths to one file, even if that file does not exist yet.
std::string identityOfPath(const std::string &path);

} // namespace lispc::lsp
