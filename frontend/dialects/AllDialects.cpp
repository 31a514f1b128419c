// The one list of the languages. Nothing else outside a dialect's folder names that dialect.
#include "frontend/dialects/bombardo/Bombardo.h"
#include "frontend/dialects/jcli/Jcli.h"
#include "frontend/dialects/liscript/Liscript.h"
#include "frontend/dialects/lisplike/Lisplike.h"
#include "frontend/dialects/lispxs/Lispxs.h"
#include "frontend/library/Dialect.h"

namespace lispc {
namespace {

constexpr Definer lispDefiners[] = {
    {"define", Definer::Shape::NameOrHeader},
    {"define-syntax"},
    {"defmacro", Definer::Shape::NameOrHeader},
    {"define-library", Definer::Shape::Several},
    {"define-record-type", Definer::Shape::Several},
    {"define-values", Definer::Shape::Several},
    {"import", Definer::Shape::Several},
};

constexpr Dialect lisp{.name = "lisp", .extension = ".lisp", .definers = lispDefiners};

} // namespace

std::span<const Dialect *const> allDialects() {
  static const Dialect *const dialects[] = {
      &lisp, &lisplikeDialect, &lispxsDialect, &jcliDialect, &liscriptDialect, &bombardoDialect,
  };
  return dialects;
}

} // namespace lispc
