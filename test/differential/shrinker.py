"""Makes a failing program small. Each step keeps the kinds, and so the program well formed."""

from collections.abc import Callable

from .program import Expression

Fails = Callable[[list[Expression]], bool]

SIMPLEST = {
    "int": "1", "factor": "1", "num": "1", "any": "1", "flo": "1.0", "bool": "#t", "effect": "0",
    "list": "'()", "vector": "(vector 1 2 3)", "point": "(make-point 1 2)", "two": "(values 1 2)",
    "fn0": "+", "fn1": "+", "fn2": "+", "variadic": "+",
}
MOST_REPLACEMENTS = 4


def drop_cases(cases: list[Expression], fails: Fails) -> list[Expression]:
    length = len(cases)
    while length > 1:
        length = (length + 1) // 2
        for start in reversed(range(0, len(cases), length)):
            others = cases[:start] + cases[start + length:]
            if others and fails(others):
                cases = others
    return cases


def replacements(expression: Expression) -> list[str | Expression]:
    """Shorter expressions of its kind. One that leaves its scope fails to run, and drops out."""
    if expression.kind not in SIMPLEST:
        return []
    inner = [each for each in expression.descendants()
             if expression.kind in (each.kind, "effect")
             or (expression.kind, each.kind) in (("any", "num"), ("num", "int"), ("num", "flo"))]
    inner.sort(key=lambda each: -len(str(each)))
    candidates: list[str | Expression] = [SIMPLEST[expression.kind], *inner]
    shorter = [each for each in candidates if len(str(each)) < len(str(expression))]
    return shorter[:MOST_REPLACEMENTS]


def simplify(expression: Expression, still_fails: Callable[[], bool]) -> None:
    original = expression.parts
    for replacement in replacements(expression):
        expression.parts = [replacement]
        if still_fails():
            break
        expression.parts = original
    for child in expression.children():
        simplify(child, still_fails)


def shrink(cases: list[Expression], fails: Fails) -> list[Expression]:
    cases = drop_cases(cases, fails)
    for case in cases:
        simplify(case, lambda: fails(cases))
    return cases
