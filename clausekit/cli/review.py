"""clausekit review"""

from __future__ import annotations

import argparse
import datetime
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from clausekit.cli.options import add_format, add_reading, add_rule_set, print_json
from clausekit.errors import InputError, Position, Problem, missing_extra, nearest
from clausekit.features.review.signoff import (
    SIGNOFF_FILE,
    Signoff,
    Standing,
    checked,
    provisions,
    read_signoffs,
    record,
    sign,
    standings,
)
from clausekit.loader.folders import find, split_editions
from clausekit.model.sets import SetModel
from clausekit.render.terminal import printable
from clausekit.result.library import Library, open_library
from clausekit.result.serialise import FORMAT

if TYPE_CHECKING:
    from clausekit.features.review.book.material import Material


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="DIR", help="a new folder, or an earlier book")
    parser.add_argument("--against", metavar="OTHER", help="mark the changes from this set, as in a redline")
    add_reading(parser)
    add_format(parser)
    group = parser.add_argument_group("sign-offs")
    group.add_argument(
        "--record", action="append", default=[], type=Path, metavar="SHEET", help="record those in a comment sheet"
    )
    group.add_argument(
        "--sign", action="append", default=[], metavar="NAME", help="sign a rule, a table or a clause as it is now"
    )
    group.add_argument("--by", metavar="WHO", help="who signs")
    group.add_argument("--signoffs", type=Path, metavar="FILE", help=f"in place of {SIGNOFF_FILE} in the set's folder")


def _refuse_usage(options: argparse.Namespace) -> None:
    signing = options.sign or options.record
    faults = {
        "review needs -o DIR for the book, or --sign or --record": not (options.output or signing),
        "--sign and --by go together": bool(options.sign) != (options.by is not None),
        "--against needs -o DIR": options.against and not options.output,
        f"there is no file {options.signoffs}": options.signoffs and not signing and not options.signoffs.exists(),
    }
    if problems := [Problem("usage", message) for message, holds in faults.items() if holds]:
        raise InputError(*problems)


def _refuse_without_extras(options: argparse.Namespace) -> None:
    """At once and together, since the book reaches them only after its audit."""
    wanted = [("pdf", "typst", "the book")] if options.output else []
    if options.output or options.record:
        wanted += [("schedules", module, "the comment sheet") for module in ("pyarrow", "xlsxwriter")]
    if lacking := {extra: purpose for extra, module, purpose in wanted if find_spec(module) is None}:
        raise InputError(*(problem for one in lacking.items() for problem in missing_extra(*one).problems))


def _new_signoffs(options: argparse.Namespace, model: SetModel) -> list[Signoff]:
    today, known = datetime.date.today().isoformat(), provisions(model)
    found = [checked(one, Position("--by")) for one in sign(model, options.sign, options.by, today)]
    for sheet in options.record:
        from clausekit.features.review.comment_sheet import signed_rows

        for (name, digest, by, date), at in signed_rows(sheet):
            if name not in known:
                hint = nearest(name, known, 0) or "Is the sheet from the book of another set?"
                raise InputError(Problem("name-unknown", f"{model.heading.id} has no rule or table {name}", at, hint))
            found.append(checked([name, digest, by, date or today], at))
    return found


def _material(library: Library, other: Library | None, signoffs: list[Signoff]) -> Material:
    from clausekit.features.audit.run import audit
    from clausekit.features.authoring.examples import failed_examples
    from clausekit.features.diff.changes import diff
    from clausekit.features.review.book.material import Material, Redline
    from clausekit.features.review.book.reading import Readings

    def readings(own: Library) -> Readings:
        return Readings(own.model, (own.program(name).plan for name in own.compiled.plans))

    return Material(
        readings=readings(library),
        plans={name: library.program(name).plan for name in library.compiled.members or library.compiled.plans},
        findings=audit(library),
        standings=standings(library.model, signoffs),
        failed_examples={problem.at: problem.message for problem in failed_examples(library) if problem.at},
        redline=Redline(readings(other), diff(other, library)) if other else None,
    )


def _write_book(material: Material, folder: Path) -> None:
    from clausekit.features.review.book.comments import comment_rows
    from clausekit.features.review.book.contents import book
    from clausekit.features.review.book.site import COMMENTS, PDF, site_files
    from clausekit.features.review.book.volume import volume
    from clausekit.features.review.comment_sheet import write_comment_sheet
    from clausekit.render.pdf import as_pdf

    content = book(material)
    write_comment_sheet(
        folder / COMMENTS, f"Comments on {content.short_title}: {content.imprint}", comment_rows(material)
    )
    for name, text in site_files(content):
        (folder / name).write_bytes(text.encode("utf-8", errors="replace"))
    (folder / PDF).write_bytes(as_pdf(volume(content)))


def _report(rules: str, found: dict[str, Standing], options: argparse.Namespace) -> None:
    if options.format == "json":
        listed = {
            key: {"status": one.status, "digest": one.digest, "by": [x.by for x in one.signoffs]}
            for key, one in found.items()
        }
        print_json({"format": FORMAT, "rules": rules, "provisions": listed})
        return
    if options.output:
        print(printable(f"Wrote the book of {rules}. Open {options.output / 'index.html'}"))
    counts = [sum(one.status == status for one in found.values()) for status in ("signed", "unsigned", "changed")]
    print("Rules and tables: {} signed, {} unsigned, {} changed since signing.".format(*counts))


def run(options: argparse.Namespace) -> int:
    _refuse_usage(options)
    _refuse_without_extras(options)
    library = open_library(options.rules, options.reading)
    other = open_library(options.against, options.reading) if options.against else None
    path = options.signoffs or find(split_editions(options.rules)[0]) / SIGNOFF_FILE
    if options.sign or options.record:
        added = record(path, _new_signoffs(options, library.model))
        print(printable(f"Recorded {added} sign-off{'s' * (added != 1)} in {path}."), file=sys.stderr)
    signoffs = read_signoffs(path)
    if options.output:
        from clausekit.features.review.book.folder import replacing_book

        with replacing_book(options.output) as scratch:
            if sys.stderr.isatty():
                print("Auditing the set and setting the book...", file=sys.stderr)
            _write_book(_material(library, other, signoffs), scratch)
    _report(library.compiled.rules, standings(library.model, signoffs), options)
    return 0
