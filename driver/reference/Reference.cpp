#include "driver/reference/Reference.h"

#include "frontend/expander/Macro.h"

#include <algorithm>
#include <map>

namespace lispc::reference {
namespace {

/// Null stands for all the C++ files.
const std::vector<Comment> &commentsIn(const SourceFile *file) {
  static std::map<const SourceFile *, std::vector<Comment>> known;
  const auto [entry, isNew] = known.try_emplace(file);
  if (isNew && file != nullptr)
    entry->second = findComments(file->text);
  else if (isNew)
    for (const EmbeddedFile &source : documentedSources())
      std::ranges::move(findComments(source.text), std::back_inserter(entry->second));
  return entry->second;
}

} // namespace

Form definitionOf(const Binding &binding) {
  if (binding.variable != nullptr)
    return {binding.variable->name, binding.variable->location};
  return binding.macro != nullptr ? binding.macro->name : intern(binding.specialForm->name);
}

const Comment *findComment(const Dialect &dialect, std::string_view name) {
  const std::string folder = std::string(dialect.name) + "/";
  for (const EmbeddedFile &file : embeddedFiles())
    if (file.path.starts_with(folder))
      for (const Comment &comment : commentsIn(findBuiltInFile(file.path)))
        if (comment.name == name)
          return &comment;
  return nullptr;
}

Comment commentFor(Value exportedName, const Binding &binding) {
  const Form definition = definitionOf(binding);
  const std::vector<Comment> &comments = commentsIn(fileAt(definition.location));
  const auto found = std::ranges::find(comments, symbolName(definition.datum), &Comment::name);
  const std::string name(symbolName(exportedName));
  if (found == comments.end())
    return {name, {name}, ""};
  Comment comment{name, found->usages, found->text};
  for (std::string &usage : comment.usages)
    usage.replace(usage.find(found->name), found->name.size(), name);
  return comment;
}

std::vector<Comment> commentsFor(const CatalogueEntry &library) {
  std::vector<Comment> comments;
  for (const Export &entry : findBuiltInLibrary(library.name)->exports)
    comments.push_back(commentFor(entry.name, *entry.binding));
  std::ranges::sort(comments, {}, &Comment::name);
  return comments;
}

std::vector<std::string> aliasesOf(const CatalogueEntry &library) {
  std::vector<std::string> names;
  for (const LibraryAlias &entry : libraryAliases())
    if (findLibraryFile(entry.original) == library.file)
      std::ranges::replace(names.emplace_back("(" + std::string(entry.alias) + ")"), '/', ' ');
  return names;
}

std::string summaryOf(const CatalogueEntry &library) {
  std::string text = findOpeningComment(library.file->text);
  std::ranges::replace(text, '\n', ' ');
  return text.substr(0, text.find(". "));
}

} // namespace lispc::reference
