"""clausekit explain"""

import argparse
from typing import Any

from clausekit.cli.options import EXIT, add_case, case_of, print_json
from clausekit.evaluate.single.checks import run_check
from clausekit.model.bodies import Check
from clausekit.render import terminal
from clausekit.report.tree import trace_lines
from clausekit.result.explanation import in_words, missing
from clausekit.result.serialise import FORMAT, check_data
from clausekit.result.trace import Entry
from clausekit.result.values import value_data


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument("name", metavar="NAME", nargs="?", help="a value, a check or a path; by default, what governs")


def _trace_data(top: Entry) -> dict[str, Any]:
    data: dict[str, Any] = {"format": FORMAT, "name": top.frame.path + top.step.bare_name, "checks": {}, "values": {}}
    if isinstance(top.step.body, Check) and (finding := run_check(top.frame, top.step.bare_name)):
        data["checks"][finding.path] = check_data(finding)
    seen, waiting = {top.path}, [top]
    while waiting:
        entry = waiting.pop()
        if entry.known and entry.step.domain.kind not in ("none", "list"):
            data["values"][entry.path] = value_data(entry)
        fresh = [read for read in entry.reads() if read.path not in seen]
        seen.update(read.path for read in fresh)
        waiting += reversed(fresh)
    if not top.known:
        reasons = top.reasons()
        data |= {"message": in_words(reasons), "missing": missing(reasons)}
    return data


def run(options: argparse.Namespace) -> int:
    result = case_of(options).run()
    entry = result.explained(options.name)
    if options.format == "json":
        print_json(_trace_data(entry))
    else:
        terminal.show(trace_lines(entry, terminal.width()))
    return EXIT[result.verdict]
