import io

import pytest

import clausekit
from clausekit.result.case import read_case

# What sticks out of the page, or out of a step, other than a table or graph that scrolls within its own frame.
OVERFLOW = """() => [document.documentElement, ...document.querySelectorAll('.formula, figure, header')]
    .filter(one => one.scrollWidth > one.clientWidth + 1).map(one => one.textContent.slice(0, 80))"""
SCROLLING = "() => [...document.querySelectorAll('.scroll')].filter(e => e.scrollWidth > e.clientWidth + 1).length"
TARGET = "target => [target.innerText, target.getBoundingClientRect().top]"


@pytest.mark.parametrize(
    "example",
    ["is1905-draft/wall", "bs5628-manual/panel", "iitk-reinforced/example-1-section", "masonry-seismic/house"],
)
def test_a_sheet_fetches_nothing_and_fits_a_desktop_a_phone_and_a_page(root, sheet, browse, example):
    path = sheet(root / "examples" / f"{example}.yaml")
    page = browse(path)
    assert (page.requested, page.errors) == ([path.as_uri()], [])
    assert (page.evaluate(OVERFLOW), page.evaluate(SCROLLING)) == ([], 0)
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.evaluate(OVERFLOW) == []
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 680, "height": 900})  # A4, within its margins
    assert (page.evaluate(OVERFLOW), page.evaluate(SCROLLING)) == ([], 0)


def test_a_folded_step_opens_in_place(root, sheet, browse):
    page = browse(sheet(root / "examples/is1905-draft/wall.yaml"), width=375)
    folded = page.locator("strong", has_text="Effective thickness")
    assert not folded.is_visible()
    page.locator(".brief", has=folded).locator("summary").press("Enter")
    assert folded.is_visible()
    assert page.evaluate(OVERFLOW) == []


def test_links_reach_their_steps_by_mouse_and_by_keyboard(root, sheet, browse):
    page = browse(sheet(root / "examples/is1905-draft/wall.yaml", "--detail", "full"))

    def reached():
        text, top = page.locator(":target").evaluate(TARGET)
        assert 0 <= top < 900
        return text

    for _ in range(7):  # past the six links of the contents
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert "Compressive stress" in reached()
    page.locator(":target p", has_text="Required").locator("a").last.focus()  # f_c <= k_e F_a
    page.keyboard.press("Enter")
    assert "Permissible compressive stress" in reached()
    page.locator(":target math a").first.click()
    assert "Basic compressive stress" in reached()
    page.locator(".graph a", has_text="Dead load").locator("rect").click(position={"x": 10, "y": 20})
    assert "90 kN/m" in reached()


def test_a_fraction_is_stacked(root, sheet, browse):
    page = browse(sheet(root / "examples/is1905-draft/wall.yaml"))
    above, below = (part.bounding_box() for part in page.locator("mfrac").first.locator("> *").all())
    assert above["y"] + above["height"] <= below["y"]


def test_markup_is_inert_and_print_has_page_numbers(case_file, sheet, browse):
    title = '"; } </style><script>document.title = 1</script><img src=x> भवन ' + "W" * 80
    page = browse(sheet(case_file(title=title)), width=375)
    assert page.inner_text("h1") == page.title() == title
    assert page.locator("script, img").count() == 0
    assert page.evaluate(OVERFLOW) == []
    pages = pytest.importorskip("pypdf").PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert f"Page2of{len(pages)}" in "".join(pages[1].extract_text().split())


def test_a_notebook_shows_the_summary_and_a_tree_that_unfolds(root, tmp_path, browse):
    case = read_case(root / "examples/is1905-draft/wall.yaml")
    result = clausekit.load(case.rules).evaluate(case.member, case.inputs)
    path = tmp_path / "notebook.html"
    path.write_text(f"<meta charset=utf-8>{result._repr_html_()}{result.explain()._repr_html_()}", encoding="utf-8")
    page = browse(path)
    assert "Utilisation 0.592" in page.inner_text(".verdict")
    assert page.locator("[id]").count() == 0
    slenderness = page.locator("summary", has_text="Slenderness ratio")
    assert not slenderness.is_visible()
    page.locator("summary", has_text="Stress reduction factor").click()
    assert "4.7.1.1" in slenderness.inner_text()
    assert slenderness.is_visible()
