"""Taking the markup out of a transcription that was copied from a wiki."""

import html
from collections.abc import Callable, Sequence

import regex

from euramis_desk import limits

_SIGNS = regex.compile(r"\{\{|\[\[|'''|^\{\||<(?:section|ref|br|noinclude)\b|^==.+==$", regex.MULTILINE)
_PAGE = r"[^{}|\n]{0,300}?\b0*(\d{1,4}[rv])\b[^{}\n]{0,300}"
_STEPS: Sequence[tuple[str, str | Callable[[regex.Match[str]], str]]] = (
    (r"(?s)<!--.*?-->|<noinclude>.*?</noinclude>", ""),
    (r"<ref\b[^<>]*/>", ""),
    (
        r"(?s)<ref\b[^<>]*>(.*?)</ref>",
        lambda note: f" [{' '.join(regex.sub(r'[][]', '', note[1]).split())}]",
    ),
    (r"\{\{(?:section|pagetb|paget?|#lsth?)\s*[|:][^{}]*?\blbl=0*(\w+)[^{}]*\}\}", r"[\1]"),
    (r"\{\{(?:section|pagetb|paget?|#lsth?)\s*[|:]" + _PAGE + r"\}\}", r"[\1]"),
    (r"\[\[(?:file|image|category|datei|kategorie):[^\[\]]*\]\]", ""),
    (r"\[\[(?:[^\[\]|]*\|)?([^\[\]]*)\]\]", r"\1"),
    (r"\[https?://[^\s\]]+ ?([^\]]*)\]", r"\1"),
    (r"<br\s*/?>|</p>", "\n"),
    (
        r"</?(?:section|p|span|div|poem|sup|sub|small|big|b|i|u|em|ins|nowiki|center|includeonly)\b[^<>]*>",
        "",
    ),
    (r"<(del|s|strike)>(.*?)</\1>", r"[\2]"),
    (r"'{2,5}|__[A-Z]+__", ""),
    (r"^=++ *+(.*[^=\s]) *+=++ *$", r"\1"),
)
_TEMPLATE = regex.compile(r"\{\{([^{}]*)\}\}")
_TABLE_AND_LISTS = regex.compile(
    r"^(?:\{\||\|\}|\|-).*|^[|!] *(?:\w+=\"[^\"\n]*\" *)+\| *|^[|!:;*#]+ *", regex.MULTILINE
)


def is_wiki(text: str) -> bool:
    return bool(_SIGNS.search(text))


def without_markup(text: str) -> str:
    """The words of a wiki page. Footnotes and deletions become editors' notes, page links folio marks."""
    for pattern, replacement in _STEPS:
        text = regex.sub(pattern, replacement, text, flags=regex.MULTILINE | regex.IGNORECASE)
    for _ in range(limits.NESTING):
        text, found = _TEMPLATE.subn(_shown, text)
        if not found:
            break
    return html.unescape(_TABLE_AND_LISTS.sub("", text))


def _shown(template: regex.Match[str]) -> str:
    """A template such as `{{red|b=1|text}}` shows its last unnamed argument."""
    arguments = [part for part in template[1].split("|")[1:] if not regex.match(r"\s*\w{1,8}=", part)]
    return arguments[-1] if arguments else ""
