"""Options, roles, selections, cuts and empirical formulae, in `diff` and in the digest of a sign-off."""

import pytest

import clausekit
from clausekit.features.review.signoff import Signoff, standings
from clausekit.result.library import open_library

FILES = {
    "inputs": """
        load: {title: Load, unit: kN, range: [0 kN, 1000 kN], role: load}
        size: {title: Size, unit: mm, range: [1 mm, 900 mm]}
        gap: {title: Gap, unit: mm, range: [0 mm, 900 mm]}
        pitch: {title: Pitch, unit: mm, range: [0 mm, 900 mm]}
        edge: {title: Edge, choices: [held, fixed, free], role: condition, harmless: [held]}
        holes: {title: Holes, list_of: hole, default: []}
        at: {title: Place, unit: mm, range: [0 mm, 900 mm]}
        low: {title: Foot, unit: mm, range: [0 mm, 900 mm]}
        high: {title: Top, unit: mm, range: [0 mm, 900 mm]}
    """,
    "members": """
        post: {title: Post, checks: [crushing], outputs: [tally]}
        screen: {title: Screen, checks: [stout], sized_by_rule: true}
        hole: {title: Hole, abstract: true, inputs: [at]}
        band: {title: Band, abstract: true, inputs: [low, high]}
    """,
    "rules": """
        laced: {clause: "1", title: Lacing, option: [gap, pitch], absent: There is no lacing.}
        capacity:
          clause: "2"
          title: Capacity
          unit: kN
          works_in: {size: mm}
          formula: (2 if edge == 'free' else 3) * size**0.85
        crushing: {clause: "3", title: Crushing, when: not laced, strength: load <= capacity}
        stout: {clause: "4", title: Stoutness, limit: "size >= 90[mm]"}
        post.high_holes:
          clause: "5"
          title: High holes
          select: hole for hole in holes if hole.at > 100[mm]
        post.bands:
          clause: "6"
          title: Bands
          list_of: band
          cut_at: [0, hole.at for hole in holes, size]
          ends: [low, high]
        post.tally: {clause: "7", title: Tally, unit: none, formula: count(high_holes) + count(bands)}
    """,
}
# An edit, what `diff` names for it, the aspect, and the rule whose sign-off it ends.
EDITS = [
    ("option: [gap, pitch]", "option: [gap]", "laced", "formula", "laced"),
    ("option: [gap, pitch]", "option: [gap, pitch], needs: [gap]", "laced", "formula", "laced"),
    ("option: [gap, pitch]", "option: [gap, pitch], instead_of: [edge]", "laced", "formula", "laced"),
    ("role: load", "role: description", "load", "role", "crushing"),
    (", role: load", "", "load", "role", "crushing"),
    ("harmless: [held]", "harmless: [held, free]", "edge", "harmless", "capacity"),
    ("works_in:", "role: condition\n          works_in:", "capacity", "role", "capacity"),
    ("when: not laced,", "when: not laced, allows_for: [edge],", "crushing", "allows for", "crushing"),
    (", sized_by_rule: true", "", "screen", "sized by rule", "stout"),
    ("hole.at > 100[mm]", "hole.at > 200[mm]", "post.high_holes", "formula", "post.high_holes"),
    ("holes, size]", "holes]", "post.bands", "formula", "post.bands"),
    ("{size: mm}", "{size: m}", "capacity", "formula", "capacity"),
]


@pytest.fixture
def edited(make_set):
    def make(name, old="", new=""):
        assert any(old in text for text in FILES.values())
        return make_set(name, **{file: text.replace(old, new) if old else text for file, text in FILES.items()})

    return make


def lapsed(before, after):
    """The provisions that were signed in one set, and are not in the other."""
    signed = [Signoff(key, one.digest, "A", "") for key, one in standings(open_library(before).model, []).items()]
    return [key for key, one in standings(open_library(after).model, signed).items() if one.status != "signed"]


@pytest.mark.parametrize(("old", "new", "name", "aspect", "rule"), EDITS)
def test_each_is_a_change_of_substance(edited, old, new, name, aspect, rule):
    before, after = edited("before"), edited("after", old, new)
    found = clausekit.diff(before, after)
    (change,) = found.to_dict()["changes"]
    assert (change["name"], change["kind"]) == (name, "changed")
    assert [one["aspect"] for one in change["details"]] == [aspect]
    assert "given(" not in str(found)
    assert "distinct(" not in str(found)
    assert lapsed(before, after) == [rule]


def test_the_sentence_of_an_option_is_wording(edited):
    before, after = edited("before"), edited("after", "There is no lacing.", "It is not laced.")
    assert [one["kind"] for one in clausekit.diff(before, after).to_dict()["changes"]] == ["reworded"]
    assert lapsed(before, after) == []


def test_a_sign_off_from_before_any_role_was_stated_still_holds(edited):
    assert lapsed(edited("before", ", role: load", ""), edited("after")) == []


def test_the_book_says_each_in_words(edited, browse, tmp_path):
    rules = edited("words", "when: not laced,", "when: not laced, allows_for: [edge],")
    clausekit.review(rules, tmp_path / "book")

    def said(name):
        return " ".join(browse(tmp_path / "book" / f"{name}.html").text_content("main").split())

    assert "It is taken by giving any of these: Gap; Pitch." in said("clause-1")
    assert "Where it is not taken: There is no lacing." in said("clause-1")
    assert "is given or" not in said("clause-1")
    assert "The formula works with size in mm, capacity in kN." in said("clause-2")
    assert browse(tmp_path / "book" / "clause-2.html").locator("mfrac").count() == 0
    assert "allows for these, whatever their values: Edge." in said("clause-3")
    assert "every hole that is found by taking" in said("clause-5")
    assert "which are its low and its high" in said("clause-6")
    assert "Harmless, so need not be read: held" in said("inputs")
    assert "Role: A load." in said("inputs")
    assert "It is sized by rule" in said("member-screen")
