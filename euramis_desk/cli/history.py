"""`euramis history`: a project's earlier states."""

from pathlib import Path

from euramis_desk.cli.arguments import Options, Parser, add_json, whole_number, wrong_usage
from euramis_desk.cli.terminal import Terminal
from euramis_desk.file_kinds import FileKind
from euramis_desk.formats.catalog import FORMATS
from euramis_desk.project.comparison import summary
from euramis_desk.project.file import SUFFIX
from euramis_desk.project.handover import hand_over
from euramis_desk.project.project import Project

_OTHER_SUFFIXES = {suffix for format in FORMATS for suffix in format.suffixes} - {SUFFIX}


def configure(parser: Parser) -> None:
    parser.add_argument("project", type=Path, metavar="PROJECT", help="an .edesk file")
    task = parser.add_mutually_exclusive_group()
    add_json(task)
    task.add_argument("--restore", type=whole_number(1), metavar="N", help="write that version to OUT")
    task.add_argument("--omit", action="store_true", help="write the project to OUT without its history")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="the project to write")
    parser.set_defaults(run=_run, output_kind=lambda _: FileKind.PROJECT)


def _run(options: Options, terminal: Terminal) -> None:
    if bool(options.restore or options.omit) != bool(options.output):
        raise wrong_usage("-o goes with --restore or --omit")
    if options.output and options.output.suffix.lower() in _OTHER_SUFFIXES:
        raise wrong_usage(f"OUT is a project, so name it {SUFFIX}; `euramis convert` writes other formats")
    with Project(options.project, read_only=True) as project:
        if options.restore:
            earlier = project.as_of(options.restore)
            earlier.save_copy(options.output)
            terminal.say_written(options.output, len(earlier), "row")
        elif options.omit:
            hand_over(project, options.output)
            terminal.say_written(options.output, len(project), "row")
        else:
            _list(project, options, terminal)


def _list(project: Project, options: Options, terminal: Terminal) -> None:
    states = project.history()
    if not (states or options.json):
        terminal.remark(f"{options.project} has no earlier states")
    for state in states:
        if options.json:
            date = f"{state.date:%Y-%m-%dT%H:%M:%SZ}"
            terminal.say_json(version=state.version, date=date, reason=state.description)
        else:
            date = f"{state.date.astimezone():%Y-%m-%d %H:%M}"
            differs = summary(project.as_of(state.version), project)
            terminal.say(f"{state.version:4}  {date}  {state.description}; what differs: {differs}")
