// What the built-in libraries export, with the documentation of each name.
#pragma once

#include "driver/reference/Comments.h"
#include "frontend/library/Catalogue.h"
#include "frontend/library/Dialect.h"
#include "frontend/library/EmbeddedFiles.h"
#include "frontend/library/Library.h"

namespace lispc::reference {

/// The C++ files that define special forms and primitives. The build embeds their text.
std::span<const EmbeddedFile> documentedSources();

/// Its text is empty if the definition has no comment.
Comment commentFor(Value exportedName, const Binding &binding);

/// For a built-in or a keyword of a dialect. Null if there is none.
const Comment *findComment(const Dialect &dialect, std::string_view name);

/// The name under which it was defined, and the place.
Form definitionOf(const Binding &binding);

/// In the order of their names.
std::vector<Comment> commentsFor(const CatalogueEntry &library);

/// Its other names, such as (scheme list) for (srfi 1).
std::vector<std::string> aliasesOf(const CatalogueEntry &library);

/// The first sentence of what its file says of it.
std::string summaryOf(const CatalogueEntry &library);

} // namespace lispc::reference
