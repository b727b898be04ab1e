"""Overlays on the yield-line rules that the released BS 5628 set held itself, and now takes from panel-mechanics."""

import pytest

import clausekit

EDGES = dict.fromkeys(["top_edge", "bottom_edge", "left_edge", "right_edge"], "simple")
# It behaves as an isotropic square, whose coefficient is 1 / 24.
SQUARE = EDGES | {"clear_height": "4 m", "length": "2 m", "orthogonal_ratio": 4}


@pytest.mark.parametrize(
    ("rule", "coefficient"),
    [
        ("four_edge_coefficient: {override: true, formula: shorter_span**2 / 22}", 1 / 22),
        ("yield_line_coefficient: {override: true, formula: 1.1 * four_edge_coefficient}", 1.1 / 24),
        ("panel.four_edge_coefficient: {clause: mechanics, title: Our own, unit: none, formula: 0.05}", 0.05),
    ],
)
def test_an_overlay_changes_or_reads_a_yield_line_rule(tmp_path, rule, coefficient):
    folder = tmp_path / "rules" / "office"
    folder.mkdir(parents=True)
    (folder / "ruleset.yaml").write_text("format: 1\ntitle: Office\nextends: bs5628-manual\n", encoding="utf-8")
    (folder / "panels.yaml").write_text(rule, encoding="utf-8")
    result = clausekit.load(folder).evaluate("panel", SQUARE | {"thickness": "200 mm"})
    assert result["moment_coefficient"].magnitude == pytest.approx(coefficient)
