"""Trace lines for `pathproof gate --trace PAPER`. Other runs of the gate pass over them."""
from collections.abc import Iterable


def trace(name: str, *fields: object) -> None:
    """Prints one line. A list or set gives a field for each member, and math.inf gives `inf`.

    trace("call", level, bound, sources)
    trace("pivots", pivots, "/", visited)
    """
    words = ["@" + name]
    for field in fields:
        if isinstance(field, Iterable) and not isinstance(field, str):
            words.extend(map(str, field))
        else:
            words.append(str(field))
    print(" ".join(words))
