"""clausekit audit"""

import argparse

from clausekit.cli.options import add_format, add_reading, add_rule_set, print_json
from clausekit.features.audit.run import audit
from clausekit.features.audit.text import audit_data, audit_lines
from clausekit.render import terminal
from clausekit.result.library import open_library


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    add_reading(parser)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    library = open_library(options.rules, options.reading)
    findings, rules = audit(library), library.compiled.rules
    if options.format == "json":
        print_json(audit_data(rules, library.model, findings))
    else:
        terminal.show(audit_lines(rules, findings, terminal.width()))
    return 0 if all(finding.erratum for finding in findings) else 1
