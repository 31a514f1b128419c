/* C functions for the tests to call. */
#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define IDENTITY(name, type)                                                                       \
  type name(type value) { return value; }

IDENTITY(same_int8, int8_t)
IDENTITY(same_uint8, uint8_t)
IDENTITY(same_int16, int16_t)
IDENTITY(same_uint16, uint16_t)
IDENTITY(same_int32, int32_t)
IDENTITY(same_uint32, uint32_t)
IDENTITY(same_int64, int64_t)
IDENTITY(same_uint64, uint64_t)
IDENTITY(same_float, float)
IDENTITY(same_double, double)
IDENTITY(same_bool, bool)
IDENTITY(same_pointer, void *)

/* The name of something that the emitter defines in every module. */
int image(void) { return 7; }

/* More arguments than there are registers. */
double weigh(int8_t a, double b, int c, float d, long e, int f, int g, int h, int16_t i, long j) {
  return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i + 10 * j;
}

static int finished;
int finished_calls(void) { return finished; }

int sum_of(int (*term)(int), int count) {
  int sum = 0;
  for (int index = 0; term != NULL && index < count; ++index)
    sum += term(index);
  ++finished;
  return sum;
}

double mix(float (*callback)(int8_t, uint64_t, double, const char *, bool, void *)) {
  return callback(-3, UINT64_MAX, 0.5, "naïve", true, NULL);
}

static int (*kept)(int);
void keep(int (*callback)(int)) { kept = callback; }
int call_kept(int number) { return kept(number); }

static void *call_kept_with_one(void *result) {
  *(int *)result = kept(1);
  return NULL;
}

int call_kept_on_another_thread(void) {
  int result = -1;
  pthread_t thread;
  pthread_create(&thread, NULL, call_kept_with_one, &result);
  pthread_join(thread, NULL);
  return result;
}
