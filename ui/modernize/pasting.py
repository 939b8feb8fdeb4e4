"""Reading a transcription that was pasted."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

from euramis_desk.errors import InputError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.monitor import Monitor, Relay
from euramis_desk.project.cells import Cell
from euramis_desk.words import tr

_NAME = tr("The pasted text")
_TEI = re.compile(r"<(?:TEI|teiCorpus|pb|lb|choice|ab|lg|expan)[\s/>]")
_WHOLE = re.compile(r"<(?:TEI|teiCorpus|text)[\s>]")
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*>")  # the encoding that it names was the file's


class _Renaming(Relay):
    def __init__(self, monitor: Monitor, path: Path) -> None:
        super().__init__(monitor)
        self._path = path

    def warn(self, message: str) -> None:
        super().warn(message.replace(str(self._path), _NAME))


def pasted_paragraphs(text: str, monitor: Monitor) -> list[Cell]:
    """TEI, whole or a part of it, is read as its file would be. Other text is taken line by line."""
    if not _TEI.search(text):
        return [Cell(line, number) for number, line in enumerate(text.splitlines(), 1)]
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text)
    with TemporaryDirectory() as folder:
        path = Path(folder, "pasted.tei")
        path.write_text(text if _WHOLE.search(text) else f"<TEI><text>{text}</text></TEI>", encoding="utf-8")
        try:
            return read_paragraphs(path, unwrap=False, monitor=_Renaming(monitor, path))
        except InputError as error:
            raise InputError(_NAME, error.cause, error.line) from error
