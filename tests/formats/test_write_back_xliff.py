import zipfile
from dataclasses import replace

import pytest

from euramis_desk.errors import InputError
from euramis_desk.formats.inline import self_contained
from euramis_desk.formats.write_back import write_document
from euramis_desk.project.cells import Cell, Status
from euramis_desk.text.tags import labelled
from euramis_desk.translate.job import read_job
from tests.formats.builders import target

OLD = '<xliff version="1.2"><file source-language="en" target-language="de"><body>{}</body></file></xliff>'
NEW = '<xliff version="2.0" srcLang="en" trgLang="de"><file>{}</file></xliff>'
TAGGED = '<source>A <g id="7">big</g> <bpt id="b">[</bpt>hut<ept id="b">]</ept><x id="9"/> </source>'


def unit(*content):
    return f"<trans-unit>{''.join(content)}</trans-unit>"


def done(text, source):
    return target(text, source, status=Status.CONFIRMED)


@pytest.fixture
def changed(saved, heard):
    def write(content, change):
        job = read_job(path := saved("a.xlf", content))
        write_document(path, job.original, change(job.rows), job.header.languages, monitor=heard)
        return path.read_text("utf-8").partition("\n")[2]

    return write


def test_targets_statuses_and_notes_are_kept(saved, changed):
    content = OLD.format(
        unit('<source>One. Two.</source><target state="final">Eins. Zwei.</target><note>Short!</note>')
        + unit('<source>Three</source><target state="new">Three</target>')
        + unit("<source>Four</source><target>Vier</target>")
    )
    rows = read_job(saved("a.xlf", content)).rows
    assert [(source.text, target.text, target.status, target.note) for source, target in rows] == [
        ("One. Two.", "Eins. Zwei.", Status.CONFIRMED, "Short!"),
        ("Three", "", Status.OPEN, ""),
        ("Four", "Vier", Status.OPEN, ""),
    ]
    assert changed(content, lambda rows: rows) == content


def test_other_languages_are_refused(saved):
    with pytest.raises(InputError, match="from en into de"):
        read_job(saved("a.xlf", OLD.format(unit(TAGGED))), ["en", "fr"])


def test_reordered_tags_keep_their_elements(changed, heard):
    result = changed(
        OLD.format(unit(TAGGED)), lambda rows: [(s, done("<9/><1>H</1> <7>g</7>", s)) for s, _ in rows]
    )
    target = '<x id="9"/><bpt id="b">[</bpt>H<ept id="b">]</ept> <g id="7">g</g> '
    assert result == OLD.format(unit(TAGGED, f'<target state="translated">{target}</target>'))
    assert not heard.warnings


def test_missing_and_doubled_tags_leave_a_sound_file(changed, heard):
    result = changed(OLD.format(unit(TAGGED)), lambda rows: [(s, done("<7>a<9/><9/>", s)) for s, _ in rows])
    assert '<target state="translated">a<x id="9"/> </target>' in result
    assert "missing tags" in heard


def test_a_split_segment_is_whole_again(changed):
    def split(rows):
        [(source, _)] = rows
        head, tail = (
            replace(source, text=text) for text in self_contained(source.text.split(" "), renumber=False)
        )
        return [(head, replace(done("<1>Große</1>", head), note="Sure?")), (tail, Cell())]

    source = '<source><pc id="1">Big hut</pc></source>'
    assert changed(NEW.format(f"<unit><segment>{source}</segment></unit>"), split) == NEW.format(
        f'<unit><notes><note>Sure?</note></notes><segment state="initial">{source}'
        '<target><pc id="1">Große hut</pc></target></segment></unit>'
    )


def test_marked_segments_get_marked_targets(changed):
    marks = '<g id="1"><mrk mtype="seg" mid="1">{}</mrk> <mrk mtype="seg" mid="2">{}</mrk></g>'.format
    source = f"<source/><seg-source>{marks('One.', 'Two.')}</seg-source>"
    records = '<seg-defs><seg id="1"{}/><seg id="2"{}/></seg-defs>'.format
    result = changed(
        OLD.format(unit(source, records("", ""))),
        lambda rows: [(rows[0][0], done("Eins.", rows[0][0])), (rows[1][0], Cell("Zwei."))],
    )
    states = records(' conf="Translated"', ' conf="Draft"')
    assert result == OLD.format(unit(source, f"<target>{marks('Eins.', 'Zwei.')}</target>", states))


def test_real_files_read_back_with_their_new_targets(shared_data, tmp_path):
    for path in (shared_data / "formats" / "xliff").iterdir():
        job, result = read_job(path), tmp_path / path.name
        rows = [(source, Cell(f"{source.text}!", status=Status.CONFIRMED)) for source, _ in job.rows]
        write_document(result, job.original, rows, job.header.languages)
        assert [(labelled(target.text), target.status) for _, target in read_job(result).rows] == [
            (labelled(target.text), target.status) for _, target in rows
        ]


@pytest.mark.parametrize("packed", [False, True])
def test_memoq_gets_its_own_statuses_and_keeps_its_skeleton(saved, packed):
    def document(*units):
        body = "".join(
            f'<trans-unit mq:status="{status}">{content}</trans-unit>' for status, content in units
        )
        return OLD.format(body).replace("<xliff", '<xliff xmlns:mq="MQXliff"')

    bold = '<bpt id="1" rid="1">{{}}</bpt>{}<ept id="2" rid="1">{{}}</ept>'.format
    tab = '<ph id="1">&lt;mq:ch val="\t" /&gt;</ph>'
    sides = "<source>{}</source><target>{}</target>".format
    kept = ("Proofread", sides("Door", "Tür"))
    content = document(("NotStarted", sides(bold("Hut"), "")), ("Proofread", sides(f"A{tab}b", "Alt")), kept)
    path = (
        saved("a.mqxlz", {"document.mqxliff": content, "skeleton.xml": "<s/>"})
        if packed
        else saved("a.mqxliff", content)
    )
    job = read_job(path)
    (hut, _), (tabbed, _), door = job.rows
    rows = [(hut, done("<1>Hütte</1>", hut)), (tabbed, Cell("X\ty")), door]
    write_document(path, job.original, rows, job.header.languages)
    if packed:
        with zipfile.ZipFile(path) as archive:
            assert archive.read("skeleton.xml") == b"<s/>"
            result = archive.read("document.mqxliff").decode()
    else:
        result = path.read_text("utf-8")
    assert result.partition("\n")[2] == document(
        ("ManuallyConfirmed", sides(bold("Hut"), bold("Hütte"))),
        ("PartiallyEdited", sides(f"A{tab}b", f"X{tab}y")),
        kept,
    )
