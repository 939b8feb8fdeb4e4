"""Regular expressions that users write."""

import re

import regex

SECONDS = 2  # for one pattern on one text

_MOST_STEPS = 100_000
_RECURSION = re.compile(r"(?<!\\)(?:\\\\)*\(\?(?:R|[+-]?\d|&|P[>&])")
_PART = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*+\]|\{(\d+)(?:,\d*)?\}|.", re.DOTALL)


def compiled(pattern: str, flags: int = 0) -> regex.Pattern[str]:
    """Raises `ValueError` with the cause. Match with `timeout=SECONDS`."""
    if _RECURSION.search(pattern):
        raise ValueError("it calls itself or a part of itself, which can use up all memory")
    if _steps(pattern) > _MOST_STEPS + len(pattern):
        raise ValueError("it repeats too often")
    try:
        return regex.compile(pattern, flags)
    except RecursionError as error:
        raise ValueError("it is nested too deeply") from error
    except regex.error as error:
        cause = str(error).partition(" at position")[0]  # callers wrap the user's pattern in their own
        raise ValueError(cause) from error
    except (KeyError, OverflowError) as error:
        raise ValueError("it has flags or numbers that cannot be used") from error


def _steps(pattern: str) -> int:
    """Compiling spells out each required repeat, with no limit on time or memory."""
    groups, last = [0], 0
    for part in _PART.finditer(pattern):
        if part[0] == "(":
            groups.append(0)
        elif part[1]:
            groups[-1] += last * max(0, int(part[1][-20:]) - 1)
        else:
            last = groups.pop() if part[0] == ")" and len(groups) > 1 else 1
            groups[-1] += last
    return sum(groups)
