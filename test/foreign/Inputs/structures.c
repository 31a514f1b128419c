// Structures that the calling convention treats in different ways.
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
  int x;
  double y;
} Point;

typedef struct {
  float parts[3];
} Colour;

typedef struct Shape {
  bool isOpen;
  char name[6];
  Point corners[2];
  Colour colour;
  const char *note;
  struct Shape *next;
} Shape;

size_t shape_size(void) { return sizeof(Shape); }
size_t note_offset(void) { return offsetof(Shape, note); }

Point add_points(Point one, Point other) { return (Point){one.x + other.x, one.y + other.y}; }

Colour reverse_colour(Colour colour) {
  return (Colour){{colour.parts[2], colour.parts[1], colour.parts[0]}};
}

Shape mirror(Shape shape) {
  shape.corners[0].x = -shape.corners[0].x;
  shape.note = "mirrored";
  return shape;
}

void move_point(Point *point, int distance) { point->x += distance; }

Shape *ring(void) {
  static Shape shape = {.name = {'s', 'q', 'u', 'a', 'r', 'e'}, .corners[1].y = 2, .next = &shape};
  return &shape;
}

Point twice(Point (*step)(Point), Point start) { return step(step(start)); }

// The structure's first word takes the last general register.
double weigh(long a, long b, long c, long d, long e, double weight, Point point, int last) {
  return (double)(a + b + c + d + e) + weight * (point.x + point.y) + last;
}

Point fail_with(int cause) {
  errno = cause;
  return (Point){-1, 0};
}
