"""One folder as a committee's paper: the proposal, its impact, national choices, and the comments that come back."""

from types import SimpleNamespace

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

import clausekit
from clausekit.features.audit.proof.prove import OpenQuestion
from clausekit.features.audit.run import Examination
from clausekit.features.review import publish
from clausekit.features.review.returns import merged_comments


def words(page):
    return " ".join(page.inner_text("main").split())


def returned(book, path, *comments, sheet="comments.xlsx"):
    """A copy of a book's sheet, filled in. Each comment gives its Key and cells; one with no Key is a new row."""
    workbook = load_workbook(book / sheet)
    grid = workbook["Comments"]
    columns = {cell.value: cell.column for cell in grid[3]}
    for comment in comments:
        rows = (row for row in range(4, grid.max_row + 1) if grid.cell(row, columns["Key"]).value == comment.get("Key"))
        row = next(rows) if "Key" in comment else grid.max_row + 1
        for name, text in comment.items():
            grid.cell(row, columns[name], text).data_type = "s"
    workbook.save(path)
    return path


def rows_of(path, *names):
    header, *rows = load_workbook(path)["Comments"].iter_rows(min_row=3, values_only=True)
    return [tuple(row[header.index(name)] for name in names) for row in rows]


def test_the_paper_holds_the_proposal_its_plots_and_its_impact(redline, browse):
    front = words(browse(redline / "index.html"))
    assert "Proposed by: The <b>coatings</b> panel Reason: Zinc has lasted well." in front
    for page in ("changes", "clause-2.9", "clause-1.1"):
        assert browse(redline / f"{page}.html").locator("svg.plot g.old").count() == (2 if page == "changes" else 1)
    impact = words(browse(redline / "impact-tie.html"))
    assert "10,000 members sampled" in impact
    assert all(name in impact for name in ("rule margin", "table breaking_force", "rule thin"))
    printed = " ".join(" ".join(page.extract_text() for page in PdfReader(redline / "book.pdf").pages).split())
    assert all(part in printed for part in ("Zinc has lasted well.", "Pass to fail", "Margin, old and new"))


def test_the_impact_can_be_on_a_schedule(ties, tmp_path, cli, browse):
    # At 30 mm a coated tie carries 60 / 1.5 = 40 kN, and then 60 / 1.25 = 48 kN.
    (tmp_path / "ties.csv").write_text("force [kN],diameter [mm],finish\n45,30,coated\n10,30,plain\n")
    options = ["--against", ties, "--impact", f"tie={tmp_path / 'ties.csv'}", "-o", tmp_path / "book"]
    assert cli("review", ties.parent / "amended", *options)[0] == 0
    said = words(browse(tmp_path / "book" / "impact.html"))
    assert "Tie, from ties.csv 2 0 1 (50.0%) 0" in said
    assert "Breaking forces" in said.partition("Changes that no member reached")[2]


def test_returned_sheets_are_merged_by_clause_and_answered(book, ties, edit, tmp_path, cli, browse):
    rao = returned(
        book,
        tmp_path / "one.xlsx",
        {"Key": "tension", "Comment": "=1+1 <i>why</i>", "Comment by": "Rao", "Kind of comment": "technical"},
        {"Key": "margin", "Comment": "Too low", "Proposed change": "Use 1.6"},
        {"Comment": "Nothing on fatigue"},
    )
    mehta = returned(book, tmp_path / "mehta.xlsx", {"Key": "margin", "Comment": "Too high"}, {"Key": "thin"})
    first = tmp_path / "first"
    assert cli("review", ties, "--record", rao, "--comments", mehta, "-o", first)[0] == 0
    assert rows_of(first / "responses.xlsx", "Clause", "Comment by", "Comment", "Response") == [
        ("2.9", "Rao", "Too low", None),
        ("2.9", "mehta", "Too high", None),
        ("2.10", "Rao", "=1+1 <i>why</i>", None),
        (None, "Rao", "Nothing on fatigue", None),
    ]
    assert load_workbook(first / "responses.xlsx")["Comments"]["E6"].data_type == "s"

    answers = returned(
        first, tmp_path / "answers.xlsx", {"Key": "margin", "Response": "Agreed"}, sheet="responses.xlsx"
    )
    edit("rules/ties/rules.yaml", "then: 1.5", "then: 1.6")
    clausekit.review(ties, tmp_path / "second", comments=[rao, answers, mehta])
    said = words(browse(tmp_path / "second" / "comments.html"))
    assert "4 comments from 2 readers; 1 answered" in said
    assert "Comment 3, Rao (technical): =1+1 <i>why</i> Response: none yet" in said
    in_place = (
        "Too low Proposed change: Use 1.6 The provision has changed since this comment was made. Response: Agreed"
    )
    assert in_place in words(browse(tmp_path / "second" / "clause-2.9.html"))


def test_a_comment_on_a_rule_that_has_gone_is_kept(book, ties, tmp_path, browse):
    sheet = returned(book, tmp_path / "rao.xlsx", {"Key": "thin", "Comment": "Keep this"})
    clausekit.review(ties.parent / "amended", tmp_path / "book", comments=sheet)
    said = words(browse(tmp_path / "book" / "comments.html"))
    assert "Least diameter This set has no such provision now. Comment 1, rao: Keep this" in said


def test_two_responses_to_one_comment_are_both_kept(book, ties, tmp_path):
    sheet = returned(book, tmp_path / "rao.xlsx", {"Key": "thin", "Comment": "Why?"})
    clausekit.review(ties, tmp_path / "book", comments=sheet)
    answers = [
        returned(
            tmp_path / "book", tmp_path / f"{text}.xlsx", {"Key": "thin", "Response": text}, sheet="responses.xlsx"
        )
        for text in ("Rust", "Handling")
    ]
    assert [one.response for one in merged_comments(answers)] == ["Rust\nHandling"]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--comments", "none.xlsx", "-o", "book"], "none.xlsx"),
        (["--impact", "tie", "-o", "book"], "--impact needs --against"),
        (["--against", "set/rules/ties", "--impact", "tye", "-o", "book"], "Did you mean tie?"),
    ],
)
def test_a_bad_request_writes_nothing(ties, tmp_path, monkeypatch, cli, options, said):
    monkeypatch.chdir(tmp_path)
    status, _, err = cli("review", ties, *options)
    assert (status, said in err, (tmp_path / "book").exists()) == (2, True, False)


def test_the_book_does_not_misstate(ties, edit, tmp_path, browse):
    edit("rules/ties/coverage.yaml", "Capacity, status: encoded", "Capacity, status: in_part, reason: Not for wire}\n#")
    edit("rules/ties/coverage.yaml", "status: judgement", "status: not_encoded")
    step = 'margin_step: {clause: "2.9", reason: Two classes are meant., intended: true, warn_on: [margin]}\n'
    edit("rules/ties/errata.yaml", "swapped_digits:", f"{step}swapped_digits:")
    edit("rules/ties/ruleset.yaml", "notice:", "evidence: secondary\nbasis: A handbook.\nnotice:")
    clausekit.review(ties, tmp_path / "book")

    def said(name):
        return words(browse(tmp_path / "book" / f"{name}.html"))

    front = said("index")
    assert "4 of the 7 clauses and tables listed are encoded; 1 encoded in part; 1 not encoded yet" in front
    assert "1 fault recorded in the source; 1 step that it intends" in front
    assert "This is a secondary set." in front
    assert "Encoded in part. Not for wire." in said("clause-2.9")
    assert "As the code intends. Two classes are meant." in said("clause-2.9")
    assert "Erratum" not in said("clause-2.9")
    assert "Two classes" in said("errata").partition("These are no faults of the source.")[2]
    assert "as printed" not in said("clause-1.1")


def test_the_book_counts_the_proofs_and_lists_the_unknown(ties, monkeypatch, tmp_path, browse):
    question = OpenQuestion("margin", "2.9", "continuous", "Whether it is continuous.")
    proof = SimpleNamespace(proved=7, witnessed=2, unknown=(question,))
    monkeypatch.setattr(publish, "examine", lambda library: Examination((), proof))
    clausekit.review(ties, tmp_path / "book")
    assert "7 proved, 2 with a witness, 1 unknown" in words(browse(tmp_path / "book" / "index.html"))
    assert "2.9 Margin Whether it is continuous." in words(browse(tmp_path / "book" / "proofs.html"))


def test_rules_with_no_example_are_marked(book, browse):
    assert "secondary" not in words(browse(book / "index.html"))
    listed = browse(book / "examples.html").locator("td a").all_text_contents()
    assert listed == ["Breaking force", "Least diameter", "Margin", "Tension"]
    page = browse(book / "clause-2.9.html")
    assert "No example" in page.inner_text("#rule-margin")
    assert "No example" not in page.inner_text("#rule-capacity")


def test_the_national_choices_of_a_code_and_of_its_annex(ties, edit, make_set, tmp_path, browse):
    mark = "nationally_determined: true"
    for title in ("Margin", "Least diameter", "Breaking force"):
        edit("rules/ties/rules.yaml", f"title: {title}\n", f"title: {title}\n  {mark}\n")
    edit("rules/ties/inputs.yaml", "title: Force,", f"title: Force, {mark},")
    annex = make_set(
        "annex",
        f"extends: {ties}",
        rules="thin: {override: true, says: As recommended.}\nmargin: {override: true, formula: 3}",
        tables={"breaking_force": "override: true\nset_cells: [{at: [20], value: 42}]"},
    )

    def states(rules):
        listed = clausekit.load(rules).show("national").to_dict()["nationally_determined"]
        return [(one["name"], one["state"]) for one in listed]

    assert {state for _, state in states(ties)[:3]} == {"recommended"}
    assert states(annex) == [("breaking_force", "set"), ("thin", "kept"), ("margin", "set"), ("force", "asked")]
    clausekit.review(annex, tmp_path / "book")
    assert "this annex to ties sets 2" in words(browse(tmp_path / "book" / "national.html"))
    assert "Nationally determined. Set here." in words(browse(tmp_path / "book" / "clause-2.9.html"))
