// The tasks of matching.scm, on PCRE2's machine code for the same characters of Unicode.
#include "../c/common.h"

#define PCRE2_CODE_UNIT_WIDTH 32
#include <pcre2.h>
#include <string.h>

enum { lineCount = 5000, longestLine = 100 };

static PCRE2_UCHAR text[lineCount * longestLine];
static size_t lineStarts[lineCount + 1];

static size_t widen(const char *bytes, PCRE2_UCHAR *units) {
  size_t length = 0;
  for (; bytes[length] != '\0'; ++length)
    units[length] = (unsigned char)bytes[length];
  return length;
}

static void makeLog(void) {
  long number = 1;
  for (size_t index = 0; index < lineCount; ++index, number = number * 48271 % 2147483647) {
    char line[longestLine];
    snprintf(line, sizeof line,
             "10.%ld.%ld.7 user%ld@example.org GET /files/report-%ld.html took %ldms\n",
             number % 256, number / 256 % 256, number % 1000, number / 1000 % 1000,
             number / 7 % 900);
    lineStarts[index + 1] = lineStarts[index] + widen(line, text + lineStarts[index]);
  }
}

static pcre2_code *compile(const char *pattern) {
  PCRE2_UCHAR units[longestLine];
  int error = 0;
  size_t offset = 0;
  pcre2_code *code = pcre2_compile(units, widen(pattern, units), PCRE2_UCP, &error, &offset, NULL);
  pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
  return code;
}

static long scan(const pcre2_code *code, pcre2_match_data *data) {
  const size_t *groups = pcre2_get_ovector_pointer(data);
  long sum = 0;
  for (size_t from = 0; pcre2_match(code, text, lineStarts[lineCount], from, 0, data, NULL) > 0;
       from = groups[1])
    sum += (long)(groups[3] - groups[2]);
  return sum;
}

static long searchLines(const pcre2_code *code, pcre2_match_data *data) {
  const size_t *groups = pcre2_get_ovector_pointer(data);
  long sum = 0;
  for (size_t index = 0; index < lineCount; ++index) {
    const size_t length = lineStarts[index + 1] - lineStarts[index] - 1;
    if (pcre2_match(code, text + lineStarts[index], length, 0, 0, data, NULL) > 0)
      sum += (long)(groups[3] - groups[2]);
  }
  return sum;
}

int main(int count, char **arguments) {
  const char *kind = count > 1 ? arguments[1] : "";
  const bool isByLine = strcmp(kind, "lines") == 0;
  const char *scanned =
      strcmp(kind, "words") == 0 ? "([a-z]+)" : "[a-z0-9]+@([a-z]+)\\.(?:com|org)";
  const pcre2_code *code = compile(isByLine ? "GET \\S+ took ([0-9]+)ms" : scanned);
  pcre2_match_data *data = pcre2_match_data_create_from_pattern(code, NULL);
  makeLog();
  long sum = 0;
  for (long round = sizeArgument(count - 1, arguments + 1); round > 0; --round)
    sum += isByLine ? searchLines(code, data) : scan(code, data);
  return finish(sum, sum > 0);
}
