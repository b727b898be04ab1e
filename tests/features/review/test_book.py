"""What a reader finds in the book, in a browser, the PDF and the comment sheet."""

import re
from html import unescape

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from clausekit.features.review.book.dependencies import MOST_VERTICES, Dependencies
from clausekit.features.review.book.outline import outline
from clausekit.loader.folders import shipped_sets
from clausekit.result.library import open_library


def texts(page, selector):
    return [" ".join(text.split()) for text in page.locator(selector).all_text_contents()]


def broken_links(folder):
    pages = {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.html")}
    places = {name: re.findall(r' id="([^"]*)"', text) for name, text in pages.items()}
    assert all(len(ids) == len(set(ids)) for ids in places.values())
    links = {
        (name, *unescape(address).partition("#")[::2])
        for name, text in pages.items()
        for address in re.findall(r' (?:href|src|action)="(?!data:)([^"]*)"', text)
    }
    assert len(links) > len(pages)
    return [
        (name, file, place)
        for name, file, place in links
        if not (folder / (file or name)).is_file() or (place and place not in places[file or name])
    ]


def test_clauses_come_in_the_order_of_their_numbers(book, browse):
    listed = texts(browse(book / "index.html"), "nav a[href^=clause]")
    assert listed == ["1.1 Breaking force", "1.2 Size", "2.9 Capacity", "2.10 Verification"]


def test_a_rule_shows_its_formula_symbols_examples_and_place(book, browse):
    page = browse(book / "clause-2.9.html")
    rule = page.locator("#rule-capacity")
    assert rule.locator("mfrac a").evaluate_all("all => all.map(a => a.getAttribute('href'))") == [
        "clause-1.1.html#rule-breaking_force",
        "clause-2.9.html#rule-margin",
    ]
    said = " ".join(rule.inner_text().split())
    for part in ("over a margin for corrosion", "Breaking force (1.1) kN", "Feeds: Tension (2.10)", "Unsigned"):
        assert part in said
    assert "rules/ties/rules.yaml, line 6" in said
    assert "diameter = 20 mm; finish = plain 20 kN 40 kN over 2" in said
    assert "Does not hold: capacity gives 26.6667 kN" in said


def test_a_table_is_as_printed_with_its_suspect_cell_marked_and_plotted(book, browse):
    page = browse(book / "clause-1.1.html")
    assert texts(page, "td.r") == ["20", "40", "60", "18* (81)", "100"]
    assert texts(page, "td mark") == ["18*"]
    heights = page.locator("svg.plot circle:not(.suspect)").evaluate_all("all => all.map(c => c.cy.baseVal.value)")
    assert max(heights) == heights[3] == float(page.locator("circle.suspect").first.get_attribute("cy"))
    assert "The correction is used" in page.inner_text("#table-breaking_force")


def test_the_audit_and_the_coverage_are_there(book, browse):
    assert "Recorded: The digits are swapped." in browse(book / "audit.html").inner_text("main")
    assert "Fig 1AnchorageLost from the source. The figure is missing." in texts(browse(book / "coverage.html"), "tr")


def test_a_members_graph_leads_to_the_clauses(book, browse):
    page = browse(book / "member-tie.html")
    page.locator("svg.graph").first.locator("a", has_text="Margin").locator("rect").click(position={"x": 5, "y": 5})
    page.wait_for_url("**/clause-2.9.html#rule-margin")
    assert "Zinc coated" in page.inner_text(":target")


@pytest.mark.parametrize(
    ("query", "place"),
    [
        ("CORROSION", "rule-capacity"),
        ("gamma_c", "rule-margin"),
        ("table 1", "table-breaking_force"),
        ("2.10", "clause-2.10"),
        ("workmanship", "coverage-3.1"),
    ],
)
def test_search_leads_to_the_provision(book, browse, query, place):
    page = browse(book / "index.html")
    page.fill("input[name=q]", query)
    page.keyboard.press("Enter")
    page.locator("#results a").first.click()
    page.wait_for_url(f"**#{place}")
    assert page.locator(":target").count() == 1


def test_search_follows_typing_and_keeps_text_as_text(book, browse):
    page = browse(book / "search.html")
    page.fill("input[name=q]", "<img")
    assert '<img src="x.png">' in page.inner_text("#results")
    page.fill("input[name=q]", "margin aardvark (")
    assert page.locator("#results li").count() == 0
    assert page.errors == []


def test_nothing_is_fetched_and_no_link_is_broken(redline, browse):
    page = browse(redline / "index.html", width=390)
    for path in sorted(redline.glob("*.html")):
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, path.name
    assert [url for url in page.requested if not url.startswith(f"{redline.as_uri()}/")] == []
    assert page.errors == []
    assert broken_links(redline) == []


def test_a_redline_marks_only_what_changes(redline, browse):
    page = browse(redline / "clause-2.9.html")
    assert [text[-4:] for text in texts(page, "del")] == ["=1.5"]
    assert [text[-4:] for text in texts(page, "ins")] == ["1.25"]
    page = browse(redline / "clause-1.1.html")
    assert (texts(page, "td del"), texts(page, "td ins")) == (["40"], ["42"])
    assert any("Passes if" in text and "12" in text for text in texts(browse(redline / "changes.html"), "del"))


def test_the_pdf_holds_the_whole_book(book):
    reader = PdfReader(book / "book.pdf")
    said = " ".join(" ".join(page.extract_text() for page in reader.pages).split())
    for part in ("#panic() $x$", "over a margin for corrosion", "18*", "The figure is missing", "Zinc coated"):
        assert part in said
    assert [one.title for one in reader.outline if not isinstance(one, list)][1:4] == ["Review", "Clauses", "Members"]


def test_the_comment_sheet_has_a_row_for_each_provision(book):
    header, *rows = load_workbook(book / "comments.xlsx")["Comments"].iter_rows(min_row=3)
    cells = {title.value: [row[column] for row in rows] for column, title in enumerate(header)}
    names = ["breaking_force", "table breaking_force", "thin", "capacity", "margin", "tension"]
    assert [cell.value for cell in cells["Key"]] == names
    assert (cells["Clause"][-1].value, cells["As encoded"][3].value) == ("2.10", "N_R = N_u / γ_c")
    assert cells["What it says"][-1].data_type == "s"


def test_a_shipped_book_starts_unsigned_and_is_whole(book_of):
    folder = book_of("is1893-2016", "--against", "is1893-2002")
    assert ">0 signed, " in (folder / "index.html").read_text(encoding="utf-8")
    assert broken_links(folder) == []


@pytest.mark.parametrize("name", shipped_sets())
def test_every_provision_has_one_place_and_every_graph_is_small(name):
    library = open_library(name)
    model = library.model
    placed = [one for section in outline(model) for article in section.articles for one in article.provisions]
    assert sorted(map(id, placed)) == sorted(map(id, [*model.rules.values(), *model.tables.values()]))
    for member in library.compiled.members:
        graph, _ = Dependencies(library.program(member).plan, model).graph("")
        assert 0 < len(graph.vertices) <= MOST_VERTICES, member
