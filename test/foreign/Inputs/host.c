/* Uses each part of lispc.h on hosted.lisp. host.test has the expected output. */
#include <lispc.h>

#include <inttypes.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int call_kept(int number);
int finished_calls(void);

/* Prints the kind and the first line of the text, and releases the value. */
static void show(lispc_value *value) {
  static const char *const kinds[] = {"error",  "exit",   "none",  "boolean", "integer",   "real",
                                      "string", "symbol", "bytes", "list",    "procedure", "other"};
  const char *text = lispc_text(value);
  printf("%s %.*s\n", kinds[lispc_kind_of(value)], (int)strcspn(text, "\n"), text);
  lispc_release(value);
}

int call_again(const char *name) {
  show(lispc_call(name, ""));
  return 1;
}

static void pass_values(void) {
  show(lispc_call("gather", "i l d b s y x (i (s) ())", -1, INT64_MIN, 0.5, 1, "é", "name", "\0\1",
                  (size_t)2, 1, "deep"));
  show(lispc_call("two-values", ""));
  show(lispc_eval("(cons 1 2)"));
  lispc_value *numbers = lispc_eval("(vector (- (expt 2 63) 1) (expt 2 63) -7/2 #t \"a\\x0;b\")");
  for (size_t index = 0; index < lispc_length(numbers); ++index) {
    lispc_value *item = lispc_item(numbers, index);
    printf("%" PRId64 " %g %zu ", lispc_integer(item), lispc_real(item), lispc_length(item));
    show(item);
  }
  show(lispc_item(numbers, 5));
  lispc_release(numbers);
}

static void hold_values(void) {
  lispc_value *add = lispc_call("adder", "i", 40);
  lispc_value *two = lispc_make("i", 2);
  lispc_value *arguments = lispc_list(1, &two);
  lispc_value *held = lispc_make("(s (d))", "held", 1e300);
  lispc_release(lispc_call("churn", ""));
  show(lispc_apply(add, arguments));
  show(lispc_call("same", "v", held));
  show(lispc_apply(two, arguments));
  show(lispc_apply(add, two));
  lispc_value *all[] = {add, two, arguments, held, NULL};
  for (size_t index = 0; index < 5; ++index)
    lispc_release(all[index]);
}

static void fail(void) {
  lispc_value *error = lispc_call("first-of", "i", 5);
  show(lispc_call("same", "(v)", error));
  lispc_release(error);
  show(lispc_call("absent", ""));
  show(lispc_call("same", ""));
  show(lispc_call("same", "(i", 1));
  show(lispc_call("same", "s", NULL));
  show(lispc_make("ii", 1, 2));
  show(lispc_call("quit", "i", 3));
  for (int round = 0; round < 2; ++round) {
    show(lispc_call("recurse", "i", 0));
    show(lispc_call("recurse-allocating", "i", 0));
  }
  show(lispc_eval("(let loop () (+ 1 (loop)))"));
  lispc_release(lispc_call("save!", ""));
  show(lispc_call("resume!", ""));
  lispc_release(lispc_call("say", "s", "still here"));
}

static void evaluate(void) {
  show(lispc_eval("(define (cube x) (* x x x)) (twice (count!))"));
  show(lispc_call("cube", "i", 3));
  lispc_release(lispc_eval("(set! count 10)"));
  show(lispc_call("count!", ""));
  show(lispc_get("count"));
  show(lispc_eval("(cube"));
  show(lispc_eval("(cueb 2)"));

  lispc_value *output = NULL;
  lispc_value *errors = NULL;
  show(lispc_eval_captured("(say (read-line)) (write 'bad (current-error-port)) (exit #f)",
                           "typed\n", &output, &errors));
  show(output);
  show(errors);

  int input[2];
  int sink[2];
  if (pipe(input) != 0 || pipe(sink) != 0 || write(input[1], "(piped)", 7) != 7)
    return;
  lispc_release(lispc_eval_with("(write (read))", input[0], sink[1], 2));
  char received[8] = {0};
  printf("%zd %s\n", read(sink[0], received, 7), received);
  signal(SIGPIPE, SIG_IGN);
  close(sink[0]);
  show(lispc_eval_with("(say 1)", 0, sink[1], 2));
  show(lispc_eval_with("1", -1, 1, 2));
}

static void call_back(void) {
  lispc_release(lispc_call("register!", ""));
  printf("%d\n", call_kept(5));
  printf("%d\n", call_kept(0));
  show(lispc_call("fail-in-callback", ""));
  show(lispc_call("exit-in-callback", ""));
  printf("%d finished\n", finished_calls());
  show(lispc_call("through-host", "s", "count!"));
  show(lispc_call("through-host", "s", "first-of"));
}

static void *use_on_another_thread(void *value) {
  show(lispc_open(NULL));
  show(lispc_call("count!", ""));
  show(value);
  return NULL;
}

int main(int count, char **arguments) {
  show(lispc_get("count"));
  show(lispc_open("other"));
  lispc_release(lispc_open("hosted"));
  if (count > 1) {
    show(lispc_call(arguments[1], ""));
    show(lispc_call("count!", ""));
    return 0;
  }
  pass_values();
  hold_values();
  fail();
  evaluate();
  call_back();
  pthread_t thread;
  pthread_create(&thread, NULL, use_on_another_thread, lispc_make("s", "portable"));
  pthread_join(thread, NULL);
  show(lispc_call("count!", ""));
  return 0;
}
