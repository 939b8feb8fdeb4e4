"""A text file with its translation in the place of its text."""

import re

from euramis_desk.formats.rewriting import Translation, spacing
from euramis_desk.text.decoding import head_of, unicode_form
from euramis_desk.text.tags import plain


def write(translation: Translation) -> None:
    """Line ends and the form of Unicode stay. A code page, which may lack the new letters, becomes UTF-8."""
    text, parts, done = translation.original.text(), [""], 0

    def add(more: str) -> None:
        if more:
            change = spacing(parts[-1][-2:] if len(parts[-1]) > 1 else "".join(parts[-2:])[-2:], more[:1])
            parts[-1] = parts[-1][:-1] if change < 0 else parts[-1]
            parts.append(" " * change + more)

    for pair, (start, end, _) in translation.placed(text):
        add(text[done:start])
        add(_wrapped_like(text[start:end], plain(pair.target.text)))
        done = end
    add(text[done:])
    head = head_of(translation.original.path)
    newline = "\r\n" if b"\r\n" in head.replace(b"\0", b"") else "\n"
    with translation.output.open(unicode_form(head) or "utf-8", newline) as file:
        file.writelines(parts)


def _wrapped_like(source: str, target: str) -> str:
    """Where the source ran over several lines, the translation breaks equally far into the sentence."""
    spaces = [found.start() for found in re.finditer(" ", target)] if "\n" not in target else []
    ends = {
        min(spaces, key=lambda at: abs(at / len(target) - end.start() / len(source))): end[0]
        for end in re.finditer(r"\n[ \t]*", source)
        if spaces
    }
    return "".join(ends.get(at, letter) for at, letter in enumerate(target)) if ends else target
