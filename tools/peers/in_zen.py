"""The job as a decision graph for GoRules ZEN: three decision tables between two lists of expressions."""

from itertools import pairwise

import zen

from peers import job


def node(name, kind, **content):
    return {"id": name, "name": name, "type": f"{kind}Node"} | ({"content": content} if content else {})


def formulae(name, keep_inputs, texts):
    entries = [{"id": key, "key": key, "value": text} for key, text in texts.items()]
    return node(name, "expression", expressions=entries, passThrough=keep_inputs)


def decision(name, rows):
    """Each row is its tests and its answers, by field. The first row that matches is taken."""
    inputs, outputs = ([{"id": key, "name": key, "field": key} for key in side] for side in rows[0])
    cells = [{"_id": number} | tests | answers for number, (tests, answers) in enumerate(rows)]
    rules = [{key: str(cell) for key, cell in row.items()} for row in cells]
    return node(name, "decisionTable", hitPolicy="first", inputs=inputs, outputs=outputs, rules=rules, passThrough=True)


def intervals(field, points, share):
    """A row for each interval of an axis, which gives how far along it the field lies."""
    for low, high in pairwise(points):
        yield {field: f"<= {high}"}, {share: f"({field} - {low}) / {high - low}"}


BASIC = [
    ({"mortar": f"'{grade}'", "unit_strength": f">= {strength}"}, {"basic": stress})
    for grade, stresses in job.BASIC_STRESS.items()
    for strength, stress in sorted(zip(job.STRENGTHS, stresses, strict=True), reverse=True)
]
ROWS = [
    (tests, answers | {"upper": job.REDUCTION[index], "lower": job.REDUCTION[index + 1]})
    for index, (tests, answers) in enumerate(intervals("slenderness", job.SLENDERNESS, "down"))
]
COLUMNS = [
    (tests, answers | {"column": index})
    for index, (tests, answers) in enumerate(intervals("offset", job.ECCENTRICITY, "across"))
]
RATIOS = {"slenderness": "max([0.75 * height / thickness, 6])", "offset": "eccentricity / thickness"}
STRESSES = {
    "above": "upper[column] + across * (upper[column + 1] - upper[column])",
    "below": "lower[column] + across * (lower[column + 1] - lower[column])",
    "reduction": "$.above + down * ($.below - $.above)",
    "area_factor": "min([0.7 + 0.0000015 * thickness * length, 1])",
    "permissible": "basic * $.reduction * $.area_factor",
    "ratio": "dead_load / thickness / $.permissible",
}
CHAIN = [
    node("wall", "input"),
    formulae("ratios", True, RATIOS),
    decision("basic_stress", BASIC),
    decision("reduction_rows", ROWS),
    decision("reduction_columns", COLUMNS),
    formulae("stresses", False, STRESSES),
    node("answer", "output"),
]
LINKS = [{"id": f"to_{b['id']}", "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(CHAIN)]
# Evaluating by key from a static loader keeps the graph compiled between calls.
ENGINE = zen.ZenEngine({"loader": {"type": "static", "content": {"job": {"nodes": CHAIN, "edges": LINKS}}}})


def traced(wall):
    return ENGINE.evaluate("job", wall, {"trace": True})


if __name__ == "__main__":
    print(traced(job.ONE_WALL)["result"]["permissible"])
