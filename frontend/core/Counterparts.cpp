#include "frontend/core/Counterparts.h"

#include <algorithm>

namespace lispc {
namespace {

constexpr Counterpart counterparts[] = {
    {"defun", "(define (name parameter ...) body ...)", true},
    {"defn", "(define (name parameter ...) body ...)", true},
    {"def", "(define name value)", true},
    {"defvar", "(define name value)", true},
    {"defparameter", "(define name value)", true},
    {"defconstant", "(define name value)", true},
    {"define-struct", "define-record-type", true},
    {"defstruct", "define-record-type", true},
    {"struct", "define-record-type", true},
    {"define-record", "define-record-type", true},
    {"define-structure", "define-record-type", true},
    {"define-syntax-rule", "(define-syntax name (syntax-rules ...))", true},
    {"require", "(import (library name))", true},
    {"use-modules", "(import (library name))", true},
    {"use", "(import (library name))", true},
    {"provide", "(define-library (name) (export name ...) ...)"},
    {"module", "define-library", true},
    {"library", "define-library", true},
    {"fn", "(lambda (parameter ...) body ...)", true},
    {"flet", "let, with lambda", true},
    {"labels", "letrec, with lambda", true},
    {"dolist", "(for-each procedure list)", true},
    {"dotimes", "(do ((index 0 (+ index 1))) ((= index count)) body ...)", true},
    {"multiple-value-bind", "let-values", true},
    {"handler-case", "guard", true},
    {"with-handlers", "guard", true},
    {"unwind-protect", "dynamic-wind"},
    {"setq", "(set! name value)"},
    {"setf", "set!, set-car!, vector-set! and their kin"},
    {"progn", "(begin form ...)"},
    {"funcall", "(procedure argument ...)"},
    {"1+", "(+ number 1)"},
    {"1-", "(- number 1)"},
    {"add1", "(+ number 1)"},
    {"sub1", "(- number 1)"},
    {"nil", "'() for the empty list, and #f for false"},
    {"mapcar", "map"},
    {"nth", "(list-ref list index)"},
    {"eql", "eqv?"},
    {"consp", "pair?"},
    {"listp", "list?"},
    {"princ", "display"},
    {"terpri", "newline"},
    {"displayln", "print"},
    {"println", "print"},
    {"foldl", "fold"},
    {"foldr", "fold-right"},
};

} // namespace

const Counterpart *findCounterpart(std::string_view name) {
  const auto *found = std::ranges::find(counterparts, name, &Counterpart::name);
  return found != std::end(counterparts) ? found : nullptr;
}

} // namespace lispc
