"""What `impact` says, as parts that a terminal or a page can show, and as JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from clausekit.render.terminal import TextLine, grid, paragraph
from clausekit.result.rows import VERDICTS
from clausekit.result.serialise import FORMAT
from clausekit.text import numbers

if TYPE_CHECKING:
    from clausekit.features.impact.cases import Standing
    from clausekit.features.impact.causes import Provision
    from clausekit.features.impact.study import Impact, Notable

SPREAD = "Change in utilisation"
_MOST_REASONS = 6
_POINTS = {0: "least", 50: "median", 100: "greatest"}


class Part(NamedTuple):
    title: str
    lead: str
    header: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    right: Sequence[int] = ()  # the columns of numbers


def names(result: Impact) -> tuple[str, str]:
    old, new = (program.plan.rules for program in result.programs)
    return (old, new) if old != new else (f"{old} (A)", f"{new} (B)")


def title(result: Impact) -> str:
    return f"{result.programs[1].scope.member.title}: from {' to '.join(names(result))}"


def _share(count: int, size: int) -> str:
    return f"{count:,} ({'under 0.1%' if 0 < count < size / 1000 else f'{count / size:.1%}'})" if count else "0"


def headline(result: Impact) -> list[str]:
    population, size, verdicts = result.population, result.size, result.verdicts
    source = f"from {population.schedule}" if population.schedule else f"sampled with seed {population.seed}"
    lost, gained = _share(verdicts["pass", "fail"], size), _share(verdicts["fail", "pass"], size)
    flips = f"Pass to fail: {lost}. Fail to pass: {gained}."
    others = sum(count for (old, new), count in verdicts.items() if old != new and {old, new} != {"pass", "fail"})
    flips += f" Other changes of verdict: {_share(others, size)}." if others else ""
    return [
        f"{numbers.counted(size, 'member')} {source}.",
        flips if result.decided else "Neither set decides any of them, so this shows nothing of the change.",
    ]


def _verdicts(result: Impact) -> Part:
    seen = {verdict for pair, count in result.verdicts.items() if count for verdict in pair}
    shown = [verdict for verdict in VERDICTS if verdict in {*seen, "pass", "fail"}]
    rows = [[old, *(f"{result.verdicts[old, new]:,}" for new in shown)] for old in shown]
    lead = "Down: under {}. Across: under {}.".format(*names(result))
    return Part("Verdicts", lead, ["", *(f"to {one}" for one in shown)], rows, range(1, len(shown) + 1))


def _percent(share: float) -> str:
    return f"{share:+.1%}" if abs(share) >= 0.0005 else f"{100 * share:+.1g}%"


def _spread(result: Impact) -> Part:
    rises, falls = result.rises_and_falls
    lead = f"Of {result.compared:,} with a utilisation under both sets, it rises in {rises:,} and falls in {falls:,}."
    changes, shares = result.spreads
    if not changes:
        return Part(SPREAD, lead)
    rows = [["difference", *(f"{value:+.3f}" for value in changes.values())]]
    rows += [["share", *map(_percent, shares.values())]] if shares else []
    header = ["", *(_POINTS.get(point, f"{point}th") for point in changes)]
    return Part(SPREAD, f"{lead} Percentiles among those that move:", header, rows, range(1, len(header)))


def cite_text(provision: Provision) -> str:
    old, new = provision.cites
    return " → ".join(dict.fromkeys((old, new))) if old and new else f"{new}, added" if new else f"{old}, dropped"


def _causes(result: Impact) -> Part:
    if not result.changed:
        return Part("Clauses responsible", "No member that both sets accept changes.")
    lead = f"From tracing each of the {result.changed:,} that change."
    if result.traced < result.changed:
        lead = f"Estimated by tracing {result.traced:,} of the {result.changed:,} that change, with some of every kind."
    rows = [
        [
            cause.provision.title,
            cite_text(cause.provision),
            *(f"{count:,}" for count in (cause.members, cause.lost, cause.gained)),
            "" if cause.effect is None else _percent(cause.effect),
        ]
        for cause in result.causes
    ]
    header = ["provision", "clause", "members moved", "passes lost", "passes gained", "mean effect"]
    return Part("Clauses responsible", lead, header, rows, range(2, 6))


def case_name(result: Impact, notable: Notable) -> str:
    return f"{'row' if result.population.schedule else 'sample'} {notable.member.number}"


def _standing(standing: Standing) -> str:
    text = f"{standing.verdict} {numbers.utilisation(standing.utilisation)}".strip()
    # A limit can fail a member that is strong enough.
    is_puzzling = standing.verdict == "fail" and (standing.utilisation or 0) <= 1
    return f"{text} ({standing.governing})" if is_puzzling else text


def _notable(result: Impact) -> Part:
    rows = [
        [
            case_name(result, one) + f" ({one.member.label})" * bool(one.member.label),
            one.why,
            _standing(one.member.old),
            _standing(one.member.new),
            one.cause.title if one.cause else "",
        ]
        for one in result.notable
    ]
    return Part("Most affected", "", ["member", "listed for", *names(result), "chiefly through"], rows)


def _reasons(result: Impact) -> Part:
    rows = [
        [f"{one.members:,}", one.verdict, names(result)[one.sides[0]] if len(one.sides) == 1 else "both", one.message]
        for one in result.reasons[:_MOST_REASONS]
    ]
    for row, one in zip(rows, result.reasons, strict=False):
        row[-1] += f" (first in row {one.first})" * bool(result.population.schedule)
    more = len(result.reasons) - len(rows)
    lead = f"The commonest reasons; {more:,} more are in the JSON result." * bool(more)
    return Part("Without an answer", lead, ["members", "verdict", "under", "why"], rows, [0])


def parts(result: Impact) -> Iterator[Part]:
    yield from (_verdicts(result), _spread(result), _causes(result))
    yield from (part for part in (_reasons(result), _notable(result)) if part.rows)
    if ranges := result.population.ranges:
        lead = "Each is drawn evenly, and apart from the others, so the shares above are not those of real buildings."
        yield Part("Inputs sampled", lead, ["input", "drawn from"], ranges)


def impact_lines(result: Impact, columns: int) -> Iterator[TextLine]:
    yield from paragraph(title(result), columns, "bold")
    yield from (line for sentence in headline(result) for line in paragraph(sentence, columns))
    for part in parts(result):
        yield from (TextLine(), TextLine(part.title, "bold underline"))
        yield from paragraph(part.lead, columns) if part.lead else ()
        yield from grid(part.header, part.rows, columns, part.right) if part.rows else ()


def case_data(result: Impact, notable: Notable, rules: str) -> dict[str, Any]:
    """A case file's content."""
    plan, member = result.programs[0].plan, notable.member
    heading = ", ".join(filter(None, (member.label, result.population.schedule, case_name(result, notable))))
    case = {"title": f"{heading}: {notable.why}", "rules": rules, "member": plan.member.name}
    optional = {"reading": plan.reading, "accept": dict(result.population.accept)}
    return case | {key: value for key, value in optional.items() if value} | {"inputs": member.all_inputs}


def _provision_data(provision: Provision) -> dict[str, Any]:
    return {"name": provision.name, "title": provision.title, "from": provision.cites[0], "to": provision.cites[1]}


def _notable_data(result: Impact, one: Notable, rules: str) -> dict[str, Any]:
    return {
        "row": one.member.number,
        "listed_for": one.why,
        "from": one.member.old._asdict(),
        "to": one.member.new._asdict(),
        "cause": _provision_data(one.cause) if one.cause else None,
        "case": case_data(result, one, rules),
    }


def impact_data(result: Impact, rules: str) -> dict[str, Any]:
    """`rules` is the first set as a case file should name it."""
    population, (old, new) = result.population, (program.plan for program in result.programs)
    sample = {"seed": population.seed, "ranges": dict(population.ranges)}
    return {
        "format": FORMAT,
        "from": {"rules": old.rules, "digest": old.digest},
        "to": {"rules": new.rules, "digest": new.digest},
        "member": old.member.name,
        "population": {"size": result.size} | ({"schedule": population.schedule} if population.schedule else sample),
        "verdicts": {first: {second: result.verdicts[first, second] for second in VERDICTS} for first in VERDICTS},
        "utilisation": {
            "compared": result.compared,
            **dict(zip(("rises", "falls"), result.rises_and_falls, strict=True)),
            **dict(zip(("difference", "share"), result.spreads, strict=True)),
        },
        "changed": result.changed,
        "traced": result.traced,
        "causes": [
            _provision_data(one.provision)
            | {"members": one.members, "passes_lost": one.lost, "passes_gained": one.gained, "effect": one.effect}
            for one in result.causes
        ],
        "unanswered": [
            {"verdict": one.verdict, "under": [("from", "to")[side] for side in one.sides], "message": one.message}
            | {"members": one.members, "first_row": one.first}
            for one in result.reasons
        ],
        "most_affected": [_notable_data(result, one, rules) for one in result.notable],
    }
