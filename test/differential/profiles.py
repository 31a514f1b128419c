"""The sorts of program. Seeds take turns through them, so a seed alone determines its program.

One captured continuation or one `eval` changes how a whole program is compiled, so each language
needs programs with and without such features. A rule of the grammar names those that it needs.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Profile:
    language: str
    feature_names: str = ""
    # Allocations between forced collections. Each takes time in proportion to the live heap.
    stress_interval: int = 13
    case_count: int = 40
    # A file of the grammar that every case favours, since few other profiles can use its rules.
    focus: str | None = None

    @property
    def features(self) -> frozenset[str]:
        return frozenset(self.feature_names.split())

    @property
    def is_plain_scheme(self) -> bool:
        return self.language == "lisp" and "lispc" not in self.features


# The evaluator allocates much when it translates code, and its data make each collection slower.
WITH_EVAL = 211

PROFILES = (
    Profile("lisp", "macros lispc failures"),
    Profile("lisp", "macros lispc failures escapes"),
    Profile("lisp", "macros lispc failures escapes reentry"),
    Profile("lisp", "macros lispc failures escapes eval", WITH_EVAL, case_count=20),
    Profile("lisp", "macros lispc escapes reentry large-heap", 20011, case_count=10, focus="heap"),
    Profile("lisp", "macros lispc failures escapes threads", case_count=20, focus="threads"),
    Profile("lisp", "macros lispc escapes reentry threads", case_count=6, focus="threads"),
    # Many cases blur what is inferred about a whole program, such as the types of fields.
    Profile("lisp", "macros lispc failures escapes", case_count=4),
    Profile("lisp", "macros lispc failures eval", WITH_EVAL, case_count=4, focus="eval"),
    Profile("lisp", "macros lispc eval", WITH_EVAL, case_count=2, focus="eval"),
    Profile("lisp", "macros escapes"),
    Profile("lisp", "macros escapes reentry", focus="winding"),
    Profile("lisp", "macros escapes reentry eval", WITH_EVAL, case_count=20),
    Profile("bombardo", "macros modules"),
    Profile("bombardo", "macros eval", WITH_EVAL, case_count=20),
    Profile("jcli"),
    Profile("liscript", case_count=20),
    Profile("liscript", "global", case_count=20),
    Profile("lisplike"),
    Profile("lispxs", "macros failures"),
    Profile("lispxs", "macros failures eval", WITH_EVAL, case_count=20),
)
LANGUAGES = sorted({profile.language for profile in PROFILES})


def profile_of(seed: int) -> Profile:
    return PROFILES[seed % len(PROFILES)]
