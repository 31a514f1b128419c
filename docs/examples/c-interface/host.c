/* Calls the functions of statistics.lisp. */
#include <lispc.h>

#include <stdio.h>

static void show_ranking(void) {
  lispc_value *ranking = lispc_call("rank", "((s i i) (s d d))", "Ada", 7, 8, "Bo", 9.5, 8.0);
  for (size_t index = 0; index < lispc_length(ranking); ++index) {
    lispc_value *entry = lispc_item(ranking, index);
    lispc_value *name = lispc_item(entry, 0);
    lispc_value *mean = lispc_item(entry, 1);
    printf("%s %g\n", lispc_text(name), lispc_real(mean));
    lispc_release(mean);
    lispc_release(name);
    lispc_release(entry);
  }
  lispc_release(ranking);
}

static void show_error(void) {
  lispc_value *result = lispc_call("mean", "()");
  if (lispc_failed(result))
    puts(lispc_text(result));
  lispc_release(result);
}

static void show_evaluation(void) {
  lispc_value *output = NULL;
  lispc_value *result = lispc_eval_captured("(display \"hi\") (mean '(1 2))", NULL, &output, NULL);
  printf("wrote %s and returned %s\n", lispc_text(output), lispc_text(result));
  lispc_release(output);
  lispc_release(result);
}

int main(void) {
  lispc_value *opened = lispc_open("statistics");
  if (lispc_failed(opened)) {
    fprintf(stderr, "%s\n", lispc_text(opened));
    return 1;
  }
  lispc_release(opened);
  show_ranking();
  show_error();
  show_evaluation();
  return 0;
}
