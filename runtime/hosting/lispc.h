/* The interface of a library that `lispc --emit static-lib` or `--emit shared-lib` has made.
 *
 * Each function that returns a lispc_value returns a new one, never NULL, which lives until it is
 * passed to lispc_release. An error, a stack overflow or an `exit` in Lisp comes back as such a
 * value. Passing that value on to another function makes it fail in the same way.
 *
 * Once the library is open, any number of threads may call it at once, and pass values between
 * them.
 */
#ifndef LISPC_H
#define LISPC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* NOLINTBEGIN(modernize-use-using, performance-enum-size): this is C. */
typedef struct lispc_value lispc_value;

typedef enum lispc_kind {
  LISPC_ERROR,   /* lispc_text gives the report. */
  LISPC_EXIT,    /* The code called `exit`. lispc_integer gives the status. */
  LISPC_NONE,    /* No value, or `undefined`. */
  LISPC_BOOLEAN, /* lispc_integer gives 0 or 1. */
  LISPC_INTEGER, /* An exact integer that fits int64_t. */
  LISPC_REAL,    /* Any other real number. */
  LISPC_STRING,
  LISPC_SYMBOL,
  LISPC_BYTES,
  LISPC_LIST, /* A proper list, a vector, an array, or several values. */
  LISPC_PROCEDURE,
  LISPC_OTHER
} lispc_kind;
/* NOLINTEND(modernize-use-using, performance-enum-size) */

/* Runs the library's top level, the first time, and returns LISPC_NONE or what stopped it. `name`
 * is that of the source file without folder and extension, or NULL. It makes sure that these
 * functions are not those of another library. */
lispc_value *lispc_open(const char *name);

/* Calls a top-level function. The format describes the arguments that follow it:
 *
 *   i  int        d  double      s  const char *, in UTF-8    x  const void *, size_t: bytes
 *   l  int64_t    b  int: truth  y  const char *: a symbol    v  const lispc_value *
 *
 * Parentheses make a list, and blanks are ignored. */
lispc_value *lispc_call(const char *name, const char *format, ...);

/* Calls a procedure with the items of a list. */
lispc_value *lispc_apply(const lispc_value *procedure, const lispc_value *arguments);

/* The value of a top-level variable. */
lispc_value *lispc_get(const char *name);

/* The one value that such a format describes. */
lispc_value *lispc_make(const char *format, ...);

lispc_value *lispc_list(size_t count, lispc_value *const *items);

/* Evaluates text in the library's dialect, and returns the value of its last form. The text sees
 * the library's definitions, and its own last for later calls. */
lispc_value *lispc_eval(const char *text);

/* The same, with these file descriptors as standard input, output and error. They stay open. */
lispc_value *lispc_eval_with(const char *text, int input, int output, int errors);

/* The same, reading `input`, which may be NULL. Unless they are NULL, `*output` and `*errors` get
 * new strings of what was written, also after a failure. */
lispc_value *lispc_eval_captured(const char *text, const char *input, lispc_value **output,
                                 lispc_value **errors);

lispc_kind lispc_kind_of(const lispc_value *value);

/* Whether the kind is LISPC_ERROR or LISPC_EXIT. */
bool lispc_failed(const lispc_value *value);

/* A real number is rounded toward zero, and to the range of the type. Zero for other kinds. */
int64_t lispc_integer(const lispc_value *value);

/* The double nearest to a real number. NaN for other kinds. */
double lispc_real(const lispc_value *value);

/* The items of a list, or the bytes of a string, a symbol, bytes or a report. Otherwise zero. */
size_t lispc_length(const lispc_value *value);

/* Counts from zero. */
lispc_value *lispc_item(const lispc_value *list, size_t index);

/* Those bytes, with a zero byte after them. For other kinds, the value as its dialect prints it, or
 * the report of why it cannot be printed. The text lives as long as the value. */
const char *lispc_text(const lispc_value *value);

/* Does nothing with NULL. */
void lispc_release(lispc_value *value);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
