"""clausekit test"""

import argparse

from clausekit.cli.options import add_format, add_reading, add_rule_set, print_json
from clausekit.features.authoring.coverage import coverage_faults
from clausekit.features.authoring.examples import failed_examples
from clausekit.render.terminal import printable
from clausekit.result.library import open_library


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    add_reading(parser)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    library = open_library(options.rules, options.reading)
    model = library.model
    failures, faults = list(failed_examples(library)), list(coverage_faults(model))
    examples = sum(len(rule.examples) for rule in model.rules.values())
    failed = len({problem.at for problem in failures})
    if options.format == "json":
        problems = [problem.to_dict() for problem in (*failures, *faults)]
        print_json({"rules": library.compiled.rules, "examples": examples, "failed": failed, "problems": problems})
    else:
        for problem in (*failures, *faults):
            print(printable(str(problem)), end="\n\n")
        coverage = f"{len(faults)} faults" if faults else "agrees" if model.has_own_coverage else "none of its own"
        print(f"{library.compiled.rules}: {len(model.rules)} rules and {len(model.tables)} tables load.")
        print(f"Examples: {examples - failed} of {examples} hold. Coverage: {coverage}.")
    return 1 if failures or faults else 0
