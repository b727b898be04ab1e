"""The page in Chromium, as an engineer uses it. The wall carries 0.844 MPa, which is 194.1 kN/m on 230 mm."""

import csv
import json

from pypdf import PdfReader

WALL = "is1905-draft/wall"


def test_a_wall_is_filled_in_from_nothing_fails_is_mended_and_is_saved(screen, wall, cli, tmp_path):
    page = screen.page
    page.select_option("#set", "is1905-draft")
    screen.verdict()
    page.select_option("#member", "wall")
    assert screen.verdict() == "undecided"
    page.click("#result .needs button:text-is('Thickness')")
    screen.expect(screen.field("thickness")).to_be_focused()
    screen.expect(screen.field("thickness")).to_have_class("needed")

    screen.enter(**wall | {"dead_load": "200 kN/m", "thickness": "230"})
    assert screen.verdict() == "refused"
    screen.says(".field:has([data-field=thickness]) .error", "Thickness needs a unit")
    screen.enter(thickness="230 mm")
    assert screen.verdict() == "fail"
    screen.says("#verdict", "Utilisation 1.159")  # 225 / 194.1
    assert page.locator("#form .error, #form .needed").count() == 0

    screen.enter(dead_load="90 kN/m")
    assert screen.verdict() == "pass"
    screen.says("#result .drawings", "90 kN/m")

    result = json.loads(cli("check", screen.saved("#save", tmp_path), "--format", "json")[1])
    assert (result["verdict"], result["inputs"]) == ("pass", wall)
    screen.says("#verdict", f"Utilisation {result['utilisation']:.3f}")
    assert "0.592" in PdfReader(screen.saved("#sheet", tmp_path)).pages[0].extract_text()


def test_a_value_opens_to_its_working_its_cells_and_its_rule(screen):
    screen.example(WALL)
    screen.page.click("#result a:text-is('Permissible compressive stress')")
    screen.page.click("#working td a:text-is('Stress reduction factor') >> nth=0")
    screen.page.click("#working td a:text-is('Tabulated stress reduction') >> nth=0")
    screen.says("#working .trail", "Permissible compressive stress")
    screen.says("#working h2", "Tabulated stress reduction")
    screen.says("#working .book", "Table 11")
    cells = screen.page.locator("#working table:has(th:text-is('Weight'))").inner_text()
    assert "0.89" in cells
    assert "0.84" in cells

    screen.page.click("text=Read it among its neighbours")
    screen.says("#provisions [data-key]:focus", "Tabulated stress reduction")
    screen.page.fill("#provisions [type=search]", "least thickness")
    screen.page.click("#provisions li a >> nth=0")
    screen.says("#provisions [data-key]:focus", "east thickness")


def test_editions_are_compared_and_plotted(screen):
    screen.example(WALL)
    screen.enter(thickness="190 mm")
    screen.page.click("#tab-compare")
    screen.page.check("#compare input[value=is1905-1987]")
    screen.says("#compare .output", "1. Least thickness")
    screen.says("#compare .clause >> nth=0", "4.8.1")

    screen.page.click("#tab-plot")
    screen.page.select_option("#plot-input", "thickness")
    screen.says("#plot tbody", "230 mm to 380 mm")
    screen.says("#plot .set-0", "fail: ")
    screen.says("#plot .set-0", "4.8.1")
    screen.says("#plot .set-1", "5.4.1")


def test_design_gives_a_thickness_to_use_and_verify_finds_a_slip(screen):
    page = screen.page
    screen.example(WALL)
    screen.enter(dead_load="200 kN/m")
    page.click("#tab-design")
    page.fill("#add-vary", "Thickness")
    page.keyboard.press("Enter")
    screen.enter_at("vary:thickness", "230 mm, 345 mm, 460 mm")
    page.click("#design-run")
    page.click("#design button:text-is('Use')")
    assert (screen.verdict(), screen.field("thickness").input_value()) == ("pass", "345 mm")

    page.click("#tab-verify")
    page.fill("#add-claim", "slenderness_ratio")
    page.keyboard.press("Enter")
    page.keyboard.type("6.96")  # 0.75 × 3200 / 345
    screen.says("#verify tr:has-text('6.96')", "agrees")
    screen.enter_at("claim:slenderness_ratio", "9.28")  # the whole height
    screen.says("#verify tr:has-text('9.28')", "departs")
    screen.enter_at("claim:slenderness_ratio", "9 m")
    screen.says("#verify .field .error", "slenderness_ratio")


def test_a_building_is_edited_in_tables_and_a_pier_opens_its_trace(screen, cli, tmp_path):
    page = screen.page
    screen.example("masonry-seismic/house")
    piers = page.locator(
        "figure:has(figcaption:has-text('Storey first')) [data-item^='storeys.first.walls.west.piers.']"
    )
    assert piers.count() == 1

    page.check("[aria-label='Open first']")
    page.check("[aria-label='Open west']")
    screen.field("storeys.1.walls.2.openings").click()  # the button that adds one
    assert screen.verdict() == "undecided"
    opening = "storeys.1.walls.2.openings.0"
    screen.expect(screen.field(f"{opening}.width")).to_have_class("needed")
    for name, value in {"name": "window", "start": "3 m", "width": "1", "sill": "1 m", "height": "1 m"}.items():
        screen.enter_at(f"{opening}.{name}", value)
    screen.says("#verdict", "(first, west, window) needs a unit")
    screen.expect(screen.field(f"{opening}.width")).to_have_attribute("aria-invalid", "true")
    screen.enter_at(f"{opening}.width", "1 m")
    verdict = screen.verdict()
    assert piers.count() == 2

    saved = screen.saved("#save", tmp_path)
    assert saved.read_text(encoding="utf-8").count("name: window") == 1
    assert cli("check", saved)[0] == {"pass": 0, "fail": 1, "undecided": 3}[verdict]

    piers.last.click()
    screen.says("#working h2 >> nth=0", "Storey first, Wall west, Pier 2")
    screen.says("#working > .output", "It rests on")
    screen.says("#working .book", "Evidence")

    page.click("#tab-result")
    screen.enter(unit_strength="3.5 MPa")
    assert screen.verdict() == "fail"
    screen.says("#result", "Why it does not pass")
    screen.says("#result", "Not checked")  # among the notes that follow a failing building's verdict


def test_an_old_answer_is_never_shown(screen):
    page, held = screen.page, []
    screen.example(WALL)
    page.route("**/page/outcome*", lambda route: held.append(route))
    page.evaluate("""() => {
        const verdict = document.getElementById("verdict");
        window.seen = [];
        new MutationObserver(() => seen.push(verdict.dataset.verdict)).observe(verdict, {attributes: true});
    }""")
    with page.expect_request("**/page/outcome*"):
        screen.enter(dead_load="50 kN/m")
    assert "PASS" not in page.inner_text("#verdict")
    assert page.get_attribute("#result .output", "aria-busy") == "true"

    # The answer that would pass arrives only after the load has been changed to one that fails.
    screen.enter(dead_load="200 kN/m")
    page.unroute("**/page/outcome*")
    assert screen.verdict() == "fail"
    assert "pass" not in page.evaluate("seen")


def test_with_no_answer_there_is_no_verdict(screen):
    screen.example(WALL)
    screen.page.route("**/page/outcome*", lambda route: route.abort(), times=1)
    screen.enter(dead_load="200 kN/m")
    screen.says("#verdict", "The server does not answer")
    screen.page.click("text=Try again")
    assert screen.verdict() == "fail"


def test_a_dropped_schedule_is_checked_and_a_reload_loses_nothing(screen, root, tmp_path):
    page = screen.page
    screen.example(WALL)
    screen.enter(height="3.")
    page.evaluate(
        """text => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "walls.csv"));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
        }""",
        (root / "examples" / "schedule.csv").read_text(encoding="utf-8"),
    )
    screen.says("#schedule tr:has-text('W01')", "0.592")

    page.reload()
    screen.says("#schedule tr:has-text('W03')", "fail")
    assert screen.field("height").input_value() == "3."
    with screen.saved("text=Save the results", tmp_path).open(encoding="utf-8-sig") as stream:
        assert [row["verdict"] for row in csv.DictReader(stream)][:3] == ["pass", "pass", "fail"]

    page.select_option("#member", "column")
    screen.says("#schedule .output", "Drop it in again")
    page.select_option("#member", "wall")
    screen.expect(screen.field("height")).to_have_value("3.")


def test_users_text_stays_text_and_nothing_given_is_hidden(screen, wall_case, wall, tmp_path):
    page, markup = screen.page, "<img src=x onerror=alert(1)>"
    inputs = wall | {"wind_shear": "5 kN", "mortar": "m1"}
    path = tmp_path / "odd.json"
    path.write_text(json.dumps(wall_case | {"title": markup, "inputs": inputs}))
    page.set_input_files("#case-file", path)
    screen.says("#verdict", "Not all that was given is allowed for")
    assert [screen.field(key).input_value() for key in ("case:title", "mortar")] == [markup, "m1"]
    screen.expect(screen.field("wind_shear")).to_be_visible()

    page.click("summary:has-text('Accepted by the engineer')")
    page.fill("#add-accept", "wind_shear")
    page.keyboard.press("Enter")
    screen.enter_at("accept:wind_shear", markup)
    assert screen.verdict() == "pass"
    screen.says("#result", markup)
    screen.enter(height=markup)
    assert screen.verdict() == "refused"

    screen.example("masonry-seismic/cottage")
    screen.enter_at("storeys.0.name", f'">{markup}')
    screen.verdict()
    screen.says("#result .drawings", markup)
    assert page.locator("img").count() == 0


def test_the_keyboard_alone_is_enough_on_a_tablet(visit, server):
    screen = visit(server, 820, 1180, has_touch=True)
    page, keys = screen.page, screen.page.keyboard
    for _ in range(4):  # the link that skips, the set, the member, and then Examples
        keys.press("Tab")
    keys.press("Enter")
    page.wait_for_selector("[data-example]")
    keys.type("is1905-draft/wall ground-floor")
    keys.press("Enter")
    assert screen.verdict() == "pass"

    keys.press("F2")
    keys.press("Tab")
    keys.type("4 m")
    screen.says("#help", "Height.")
    keys.press("F2")
    keys.press("ArrowRight")
    screen.says("#working h2", "Compressive stress")
    screen.says("#verdict", "Utilisation 0.644")  # SR 13.04, so k_s 0.8087: 0.5 / (0.96 × 0.8087)
    assert page.evaluate("document.documentElement.scrollWidth") <= 820
    unnamed = "nodes => nodes.filter(node => !node.labels.length && !node.ariaLabel && !node.hidden).length"
    assert page.eval_on_selector_all("input, select", unnamed) == 0
