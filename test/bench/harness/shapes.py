"""Large Scheme programs that strain a compiler, each in one way.

`python3 -m harness.shapes NAME SIZE` prints one. Definitions come before expressions, since Chez
Scheme gets each program as one body.
"""

import argparse
from collections.abc import Callable, Iterable
from dataclasses import dataclass

MODULUS = 1000003
SEED = 1

HEADER = f"""\
(import (scheme base) (scheme process-context) (scheme write))

;; This is {SEED}, which a compiler cannot know.
(define seed (length (command-line)))

(define (mix total number) (modulo (+ (* total 31) number) {MODULUS}))
(define (show value) (write value) (newline))
"""

COUNTER = """\
(define passed 0)
(define (report name right?)
  (if right?
      (set! passed (+ passed 1))
      (show (list 'failed name))))
"""


@dataclass(frozen=True)
class Program:
    source: str
    output: str


def _program(lines: Iterable[str], *printed: int) -> Program:
    return Program("\n".join([HEADER, *lines, ""]), "".join(f"{value}\n" for value in printed))


def _mix(total: int, number: int) -> int:
    return (total * 31 + number) % MODULUS


def _checksum(numbers: Iterable[int], total: int = 0) -> int:
    for number in numbers:
        total = _mix(total, number)
    return total


def _check(index: int) -> tuple[str, str]:
    """An expression, and a literal of its value."""
    value = SEED + index
    checks = [
        (f"(+ (* seed {index}) 7)", f"{SEED * index + 7}"),
        (f"(map (lambda (x) (+ x {index})) (list seed 2 3))",
         f"'({value} {index + 2} {index + 3})"),
        (f'(string-append "item-" (number->string (+ seed {index})))', f'"item-{value}"'),
        (f"(vector-ref (vector 0 (+ seed {index}) 'last) seed)", f"{value}"),
        (f"(let ((pair (cons seed {index}))) (if (odd? (car pair)) (cdr pair) 'even))", f"{index}"),
        (f"(reverse (append (list seed) '(a {index})))", f"'({index} a {SEED})"),
        (f"(assv seed '((0 . none) ({SEED} . {index})))", f"'({SEED} . {index})"),
        (f"(apply + (map (lambda (x y) (* x y)) (list seed 2) '({index} 3)))",
         f"{SEED * index + 6}"),
        (f"(vector-ref (make-vector seed 0) {value})", "'raised"),
        (f"(max (quotient {index} (+ seed 1)) 5)", f"{max(index // (SEED + 1), 5)}"),
    ]
    return checks[index % len(checks)]


def suite(size: int) -> Program:
    """Checks at the top level, each of which expands to a `guard`."""
    macro = """\
(define-syntax check
  (syntax-rules ()
    ((_ expression expected)
     (report 'expression (equal? (guard (condition (else 'raised)) expression) expected)))))
"""
    checks = (f"(check {expression} {value})" for expression, value in map(_check, range(size)))
    return _program([COUNTER, macro, *checks, "(show passed)"], size)


def thunks(size: int) -> Program:
    """The checks of `suite`, each as a thunk."""
    procedure = """\
(define (run-test name expected thunk)
  (report name (equal? (guard (condition (else 'raised)) (thunk)) expected)))
"""
    tests = (f'(run-test "test {index}" {value} (lambda () {expression}))'
             for index, (expression, value) in enumerate(map(_check, range(size))))
    return _program([COUNTER, procedure, *tests, "(show passed)"], size)


def _row(index: int, number: int) -> tuple[str, list[int]]:
    """A row of the template, and the numbers in it when it is filled with `number`."""
    rows = [
        (f'(row (id {index}) (cell ,number) (cell "text {index}"))', [index, number]),
        (f"(row (id {index}) (cell ,(+ number {index})))", [index, number + index]),
        (f"(row (id {index}) ,@extras (cell end))", [index, number, 2]),
        (f'(row (id {index}) (cell "constant"))', [index]),
    ]
    return rows[index % len(rows)]


def template(size: int) -> Program:
    """One quasiquoted list of many rows."""
    walk = """\
(define (checksum tree total)
  (cond ((pair? tree) (checksum (cdr tree) (checksum (car tree) total)))
        ((number? tree) (mix total tree))
        (else total)))
"""
    rows = (f"    {_row(index, 0)[0]}" for index in range(size))
    calls = (f"(show (checksum (page {number} (list {number} 2)) 0))"
             for number in ("seed", "(+ seed 1)"))
    totals = (_checksum(item for index in range(size) for item in _row(index, number)[1])
              for number in (SEED, SEED + 1))
    return _program([walk, "(define (page number extras)", "  `(", *rows, "    ))", *calls],
                    *totals)


def _statement(index: int, slots: list[int]) -> str:
    """A statement on a vector, whose effect is also made on `slots`."""
    target, source = index % len(slots), (index * 3 + 1) % len(slots)
    old, other = f"(vector-ref slots {target})", f"(vector-ref slots {source})"
    if index % 3 == 0:
        slots[target] = _mix(slots[source], index)
        return f"(vector-set! slots {target} (mix {other} {index}))"
    if index % 3 == 1:
        slots[target] += index * (slots[source] % 2)
        return f"(when (odd? {other}) (vector-set! slots {target} (+ {old} {index})))"
    slots[target] = _mix(slots[target], slots[source] // 2 + index)
    return (f"(let ((half (quotient {other} 2))) "
            f"(vector-set! slots {target} (mix {old} (+ half {index}))))")


def body(size: int) -> Program:
    """One procedure of many statements."""
    slots = [SEED] * 7
    statements = [f"  {_statement(index, slots)}" for index in range(size)]
    return _program(["(define (work slots)", *statements, "  (apply + (vector->list slots)))",
                     f"(show (work (make-vector {len(slots)} seed)))"], sum(slots))


def _result(key: int) -> tuple[str, int]:
    """What a clause computes, and its value."""
    results = [(f"(+ seed {key})", SEED + key),
               (f"(* key {key % 97})", key * (key % 97)),
               (f"(mix key {key + 5})", _mix(key, key + 5)),
               (f"{key * 7 % 1000}", key * 7 % 1000)]
    return results[key % len(results)]


def _dispatch(size: int, opening: str, test: Callable[[int], str]) -> Program:
    clauses = (f"    ({test(key)} {_result(key)[0]})" for key in range(size))
    loop = f"""\
(do ((key (- seed {SEED}) (+ key 1))
     (total 0 (mix total (choose key))))
    ((> key {size}) (show total)))"""
    return _program(["(define (choose key)", f"  ({opening}", *clauses, "    (else 0)))", loop],
                    _checksum([*(_result(key)[1] for key in range(size)), 0]))


def case(size: int) -> Program:
    """One `case` of many clauses."""
    return _dispatch(size, "case key", lambda key: f"({key})")


def cond(size: int) -> Program:
    """One `cond` of many clauses. Its tests vary, so that it is not a `case` in disguise."""
    def test(key: int) -> str:
        tests = [f"(= key {key})", f"(< key (+ seed {key + 1 - SEED}))", f"(eqv? key {key})"]
        return tests[key % len(tests)]

    return _dispatch(size, "cond", test)


def let_star(size: int) -> Program:
    """Each binding uses the last one and one from far back, so that many are live at once."""
    values = [SEED]
    bindings = []
    for index in range(1, size + 1):
        last, far = index - 1, index // 2
        if index % 2 == 0:
            values.append(_mix(values[last], values[far]))
            bindings.append(f"         (v{index} (mix v{last} v{far}))")
        else:
            values.append(values[last] + values[far] % 100 + index)
            bindings.append(f"         (v{index} (+ v{last} (remainder v{far} 100) {index}))")
    return _program(["(define (work v0)", "  (let* (", *bindings, f"         )\n    v{size}))",
                     "(show (work seed))"], values[-1])


def record(size: int) -> Program:
    """One record type of many fields, of which every fourth is also assigned."""
    indices, assigned = range(size), range(0, size, 4)
    fields = (f"  (f{index} wide-f{index}{f' set-wide-f{index}!' if index in assigned else ''})"
              for index in indices)
    return _program([
        "(define-record-type wide",
        "  (make-wide", *(f"   f{index}" for index in indices), "   )", "  wide?", *fields, "  )",
        "(define item", "  (make-wide", *(f"   (+ seed {index})" for index in indices), "   ))",
        "(define total 0)",
        *(f"(set-wide-f{index}! item (* 2 (wide-f{index} item)))" for index in assigned),
        *(f"(set! total (mix total (wide-f{index} item)))" for index in indices),
        "(show total)",
    ], _checksum((SEED + index) * (2 if index in assigned else 1) for index in indices))


MACROS = """\
(define-syntax add!
  (syntax-rules ()
    ((_ place amount ...) (begin (set! place (mix place amount)) ...))))

(define-syntax first-true
  (syntax-rules ()
    ((_ last) last)
    ((_ first more ...) (let ((value first)) (if value value (first-true more ...))))))

(define-syntax pipe
  (syntax-rules ()
    ((_ value) value)
    ((_ value (operator operand ...) more ...) (pipe (operator value operand ...) more ...))))

(define-syntax repeat
  (syntax-rules (from below)
    ((_ name from start below end statement ...)
     (do ((name start (+ name 1))) ((>= name end)) statement ...))))
"""


def _macro_use(index: int) -> tuple[str, list[int]]:
    """A statement, and the numbers that it mixes into the total."""
    uses = [
        (f"(add! total seed {index})", [SEED, index]),
        (f"(add! total (first-true (even? seed) (memv seed '(0)) {index}))", [index]),
        (f"(add! total (pipe seed (+ {index}) (* 3) (quotient 2)))", [(SEED + index) * 3 // 2]),
        (f"(repeat step from seed below 3 (add! total (+ step {index})))",
         [step + index for step in range(SEED, 3)]),
    ]
    return uses[index % len(uses)]


def macros(size: int) -> Program:
    """Uses of `syntax-rules` macros at the top level, some nested and some recursive."""
    uses = [_macro_use(index) for index in range(size)]
    return _program([MACROS, "(define total 0)", *(use for use, _ in uses), "(show total)"],
                    _checksum(number for _, numbers in uses for number in numbers))


def _procedure(index: int, number: int) -> tuple[str, int]:
    """The body of a procedure, and what it returns for `number`."""
    bodies = [
        (f"(let ((low (remainder number 100)) (high (quotient number 100)))\n"
         f"    (mix (* low {index}) high))", _mix(number % 100 * index, number // 100)),
        (f"(do ((step 0 (+ step 1)) (total number (mix total (+ step {index}))))\n"
         f"      ((> step (remainder number 5)) total))",
         _checksum(range(index, index + number % 5 + 1), number)),
        (f"(if (even? number) (+ (quotient number 2) {index}) (mix number {index}))",
         _mix(number, index) if number % 2 else number // 2 + index),
        (f"(let loop ((items (list number {index} seed)) (total 0))\n"
         f"    (if (null? items) total (loop (cdr items) (mix total (car items)))))",
         _checksum([number, index, SEED])),
    ]
    return bodies[index % len(bodies)]


def procedures(size: int) -> Program:
    """Small procedures at the top level, of which half have a loop."""
    definitions, total = [], SEED
    for index in range(size):
        text, total = _procedure(index, total)
        definitions.append(f"(define (step-{index} number)\n  {text})")
    calls = (f"(set! result (step-{index} result))" for index in range(size))
    return _program([*definitions, "(define result seed)", *calls, "(show result)"], total)


SHAPES: dict[str, Callable[[int], Program]] = {
    "suite": suite, "thunks": thunks, "template": template, "body": body, "case": case,
    "cond": cond, "let*": let_star, "record": record, "macros": macros, "procedures": procedures,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m harness.shapes",
                                     description="Prints a program that strains a compiler.")
    parser.add_argument("name", choices=SHAPES, metavar="NAME", help=", ".join(SHAPES))
    parser.add_argument("size", type=int, metavar="SIZE", help="how many parts it has")
    parser.add_argument("--expected", action="store_true",
                        help="print the program's output in place of its source")
    options = parser.parse_args()
    if options.size < 1:
        parser.error("SIZE must be at least 1")
    program = SHAPES[options.name](options.size)
    print(program.output if options.expected else program.source, end="")


if __name__ == "__main__":
    main()
