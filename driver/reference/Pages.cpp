#include "driver/reference/Pages.h"

#include "driver/reference/Reference.h"
#include "runtime/io/Printer.h"

#include <algorithm>

namespace lispc::reference {
namespace {

constexpr const char *notice =
    "<!-- Written by `./dev reference` from the comments at the definitions. -->\n\n";

std::string fileNameOf(const CatalogueEntry &library) {
  std::string name = toText(library.name);
  std::ranges::replace(name, ' ', '-');
  return name.substr(1, name.size() - 2) + ".md";
}

std::string inCode(const std::vector<std::string> &items) {
  std::string text;
  for (const std::string &item : items)
    text += (text.empty() ? "`" : ", `") + item + "`";
  return text;
}

std::string rowOf(std::initializer_list<std::string> cells) {
  std::string row = "|";
  for (const std::string &cell : cells) {
    row += ' ';
    for (const char byte : cell)
      row += byte == '|' ? "\\|" : std::string(1, byte);
    row += " |";
  }
  return row + "\n";
}

std::string pageOf(const CatalogueEntry &library) {
  const std::string aliases = inCode(aliasesOf(library));
  std::string page = notice + ("# `" + toText(library.name) + "`\n\n") +
                     findOpeningComment(library.file->text) +
                     (aliases.empty() ? "" : "\nIt is also called " + aliases + ".\n") +
                     "\n| Name | Meaning |\n|---|---|\n";
  for (const Comment &comment : commentsFor(library))
    page += rowOf({inCode(comment.usages), comment.text});
  return page;
}

} // namespace

std::map<std::string, std::string> referencePages() {
  std::map<std::string, std::string> pages;
  std::string index =
      notice + std::string("# Reference\n\n"
                           "[Libraries](../libraries.md) says how names are found."
                           "\n\n| Library | Also called | Subject |\n|---|---|---|\n");
  for (const CatalogueEntry &library : catalogue()) {
    pages[fileNameOf(library)] = pageOf(library);
    index += rowOf({"[`" + toText(library.name) + "`](" + fileNameOf(library) + ")",
                    inCode(aliasesOf(library)), summaryOf(library)});
  }
  pages["README.md"] = index;
  return pages;
}

} // namespace lispc::reference
