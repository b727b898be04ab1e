"""What `impact` says, as parts that a terminal or a page can show, and as JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from clausekit.features.diff.text import change_cite
from clausekit.render.terminal import TextLine, grid, paragraph
from clausekit.result.rows import VERDICTS
from clausekit.result.serialise import FORMAT
from clausekit.text import numbers

if TYPE_CHECKING:
    from clausekit.features.impact.cases import MemberVerdict
    from clausekit.features.impact.causes import CitedRule
    from clausekit.features.impact.reach import Reached
    from clausekit.features.impact.study import Impact, Notable

SPREAD = "Change in utilisation"
_MOST_REASONS = 6
_POINTS = {0: "least", 50: "median", 100: "greatest"}


class Part(NamedTuple):
    """One section of the result: a sentence, and perhaps a table."""

    title: str
    lead: str
    header: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    right: Sequence[int] = ()  # the columns of numbers


def names(result: Impact) -> tuple[str, str]:
    """Return what the two sets are called."""
    old, new = (program.plan.rules for program in result.programs)
    return (old, new) if old != new else (f"{old} (A)", f"{new} (B)")


def title(result: Impact) -> str:
    """Return the member, and the two sets."""
    return f"{result.programs[1].scope.member.title}: from {' to '.join(names(result))}"


def _share(count: int, size: int) -> str:
    if not count:
        return "0"
    return f"{count:,} (under 0.1%)" if count < size / 1000 else f"{count:,} ({count / size:.1%})"


def flips(result: Impact) -> tuple[str, str, str]:
    """Return how many members go from pass to fail, from fail to pass, and between any other two verdicts."""
    verdicts = result.verdicts
    lost, gained = verdicts["pass", "fail"], verdicts["fail", "pass"]
    others = sum(count for (old, new), count in verdicts.items() if old != new) - lost - gained
    return _share(lost, result.size), _share(gained, result.size), _share(others, result.size)


def headline(result: Impact) -> list[str]:
    """Return two sentences: what the population is, and how many verdicts change."""
    population = result.population
    source = f"from {population.schedule}" if population.schedule else f"sampled with seed {population.seed}"
    lost, gained, others = flips(result)
    said = f"Pass to fail: {lost}. Fail to pass: {gained}."
    if others != "0":
        said += f" Other changes of verdict: {others}."
    if not result.decided:
        said = "Neither set decides any of them, so this shows nothing of the change."
    return [f"{numbers.counted(result.size, 'member')} {source}.", said]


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


def _cite_text(provision: CitedRule) -> str:
    old, new = provision.cites
    if old and new:
        return old if old == new else f"{old} → {new}"
    return f"{new}, added" if new else f"{old}, dropped"


def _causes(result: Impact) -> Part:
    if not result.changed:
        return Part("Clauses responsible", "No member that both sets accept changes.")
    lead = f"From tracing each of the {result.changed:,} that change."
    if result.traced < result.changed:
        lead = f"Estimated by tracing {result.traced:,} of the {result.changed:,} that change, with some of every kind."
    rows = [
        [
            cause.provision.title,
            _cite_text(cause.provision),
            *(f"{count:,}" for count in (cause.members, cause.lost, cause.gained)),
            "" if cause.effect is None else _percent(cause.effect),
        ]
        for cause in result.causes
    ]
    header = ["provision", "clause", "members moved", "passes lost", "passes gained", "mean effect"]
    return Part("Clauses responsible", lead, header, rows, range(2, 6))


def _change_cells(one: Reached) -> list[str]:
    change = one.change
    return [f"{change.group} {change.key}", change.kind, change_cite(change)]


def _reached(result: Impact) -> Part:
    rows = [[*_change_cells(one), f"{one.members:,}"] for one in result.reached if one.members]
    lead = "A member reaches a change where it reads the rule, and the rule itself gives it another value."
    if result.examined < result.size:
        lead += f" These are counted among the first {result.examined:,}."
    return Part("Changes reached", lead, ["change", "kind", "clause", "members"], rows, [3])


def _unreached(result: Impact) -> Part:
    among = "no member" if result.examined == result.size else f"none of the first {result.examined:,} members"
    lead = f"The figures above say nothing of these, which {among} reached."
    rows = [[*_change_cells(one), one.why_not] for one in result.reached if not (one.members or one.is_elsewhere)]
    return Part("Changes not reached", lead, ["change", "kind", "clause", "why"], rows)


def _elsewhere(result: Impact) -> Part:
    groups: dict[tuple[str, ...], dict[str, None]] = {}
    for change in (one.change for one in result.reached if one.is_elsewhere):
        groups.setdefault(change.members, {})[change.key] = None
    rows = [[", ".join(members), ", ".join(keys)] for members, keys in sorted(groups.items())]
    lead = "These are no part of this member, so none was reached. Try the members that they are in."
    return Part("Changes in other members", lead, ["members", "changes"], rows)


def case_name(result: Impact, notable: Notable) -> str:
    """Return what a member is called: its row, or its place in the sample."""
    return f"{'row' if result.population.schedule else 'sample'} {notable.member.number}"


def _standing(standing: MemberVerdict) -> str:
    text = f"{standing.verdict} {numbers.utilisation(standing.utilisation)}".strip()
    # A limit can fail a member that is strong enough.
    is_puzzling = standing.verdict == "fail" and (standing.utilisation or 0) <= 1
    return f"{text} ({standing.governing})" if is_puzzling else text


def _notable(result: Impact) -> Part:
    rows = [
        [
            f"{case_name(result, one)} ({one.member.label})" if one.member.label else case_name(result, one),
            one.why,
            _standing(one.member.old),
            _standing(one.member.new),
            one.cause.title if one.cause else "",
        ]
        for one in result.notable
    ]
    return Part("Most affected", "", ["member", "listed for", *names(result), "chiefly through"], rows)


def _reasons(result: Impact) -> Part:
    rows = []
    for one in result.reasons[:_MOST_REASONS]:
        under = names(result)[one.sides[0]] if len(one.sides) == 1 else "both"
        first = f" (first in row {one.first})" if result.population.schedule else ""
        rows.append([f"{one.members:,}", one.verdict, under, one.message + first])
    more = len(result.reasons) - len(rows)
    lead = f"The commonest reasons; {more:,} more are in the JSON result." if more else ""
    return Part("Without an answer", lead, ["members", "verdict", "under", "why"], rows, [0])


def _sampled(result: Impact) -> Part:
    drawn = sorted(result.population.drawn.items(), key=lambda pair: -pair[1].members)
    rows = [[name, one.text, "all" if one.members == result.size else f"{one.members:,}"] for name, one in drawn]
    lead = "Each is drawn evenly, and apart from the others, so the shares above are not those of real buildings."
    return Part("Inputs sampled", lead, ["input", "drawn from", "members"], rows, [2])


def parts(result: Impact) -> Iterator[Part]:
    """Yield the sections of the result in order, without those that have nothing to list."""
    yield from (_verdicts(result), _spread(result), _causes(result))
    lists = (
        _reached(result),
        _unreached(result),
        _elsewhere(result),
        _reasons(result),
        _notable(result),
        _sampled(result),
    )
    yield from (part for part in lists if part.rows)


def impact_lines(result: Impact, columns: int) -> Iterator[TextLine]:
    """Yield the text of the command."""
    yield from paragraph(title(result), columns, "bold")
    yield from (line for sentence in headline(result) for line in paragraph(sentence, columns))
    for part in parts(result):
        yield from (TextLine(), TextLine(part.title, "bold underline"))
        yield from paragraph(part.lead, columns) if part.lead else ()
        yield from grid(part.header, part.rows, columns, part.right) if part.rows else ()


def case_data(result: Impact, notable: Notable, rules: str) -> dict[str, Any]:
    """Return the content of a case file for one member."""
    plan, member = result.programs[0].plan, notable.member
    heading = ", ".join(filter(None, (member.label, result.population.schedule, case_name(result, notable))))
    case = {"title": f"{heading}: {notable.why}", "rules": rules, "member": plan.member.name}
    optional = {"reading": plan.reading, "accept": dict(result.population.accept)}
    return case | {key: value for key, value in optional.items() if value} | {"inputs": member.all_inputs}


def _provision_data(provision: CitedRule) -> dict[str, Any]:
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


def _reached_data(one: Reached) -> dict[str, Any]:
    change = one.change
    data = {"group": change.group, "name": change.key, "kind": change.kind, "clause": change_cite(change)}
    return {**data, "members": one.members} if one.members else {**data, "why": one.why_not}


def impact_data(result: Impact, rules: str) -> dict[str, Any]:
    """Return the JSON of the command. `rules` is the first set as a case file should name it."""
    population, (old, new) = result.population, (program.plan for program in result.programs)
    sample = {
        "seed": population.seed,
        "ranges": {name: one.text for name, one in population.drawn.items()},
        "given_in": {name: one.members for name, one in population.drawn.items()},
    }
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
        "examined": result.examined,
        "reached": [_reached_data(one) for one in result.reached if one.members],
        "unreached": [_reached_data(one) for one in result.reached if not one.members],
        "unanswered": [
            {"verdict": one.verdict, "under": [("from", "to")[side] for side in one.sides], "message": one.message}
            | {"members": one.members, "first_row": one.first}
            for one in result.reasons
        ],
        "most_affected": [_notable_data(result, one, rules) for one in result.notable],
    }
