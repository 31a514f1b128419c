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

    @property
    def features(self) -> frozenset[str]:
        return frozenset(self.feature_names.split())

    @property
    def is_plain_scheme(self) -> bool:
        return self.language == "lisp" and "lispc" not in self.features


PROFILES = (
    Profile("lisp", "macros lispc failures"),
    Profile("lisp", "macros lispc failures escapes"),
    Profile("lisp", "macros lispc failures escapes reentry"),
    Profile("lisp", "macros lispc failures escapes eval", stress_interval=211),
    Profile("lisp", "macros lispc escapes reentry large-heap",
            stress_interval=20011, case_count=20),
    # Many cases blur what is inferred about a whole program, such as the types of fields.
    Profile("lisp", "macros lispc failures escapes", case_count=4),
    Profile("lisp", "macros lispc failures eval", stress_interval=211, case_count=4),
    Profile("lisp", "macros escapes"),
    Profile("lisp", "macros escapes reentry"),
    Profile("lisp", "macros escapes reentry eval", stress_interval=211),
    Profile("bombardo", "macros modules"),
    Profile("bombardo", "macros eval", stress_interval=211),
    Profile("jcli"),
    Profile("liscript"),
    Profile("liscript", "global"),
    Profile("lisplike"),
    Profile("lispxs", "macros failures"),
    Profile("lispxs", "macros failures eval", stress_interval=211),
)
LANGUAGES = sorted({profile.language for profile in PROFILES})


def profile_of(seed: int) -> Profile:
    return PROFILES[seed % len(PROFILES)]
