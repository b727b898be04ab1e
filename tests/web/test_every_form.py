"""Every member of every shipped set has a form, which shows its example and gives the command's verdict."""

import clausekit

# What each of the form's own controls shows.
SHOWN = "nodes => Object.fromEntries(nodes.map(node => [node.dataset.field, node.value]))"


def test_every_form_loads_its_example_and_gives_the_commands_verdict(screen, server, root, cli):
    examples = {}
    for example in server.get("/page/examples").json():
        examples.setdefault((example["case"]["rules"], example["case"]["member"]), example["name"])
    page, statuses = screen.page, {"pass": 0, "fail": 1, "undecided": 3}
    assert {rules for rules, _ in examples} >= {path.name for path in (root / "examples").iterdir()} & {
        *clausekit.sets()
    }

    page.click("#examples-open")
    page.wait_for_selector("[data-example]")
    for name in examples.values():
        # The dialog has closed, but its buttons still work, and this is far quicker than opening it each time.
        page.dispatch_event(f'[data-example="{name}"]', "click")
        path = root / "examples" / f"{name}.yaml"
        status, text, _ = cli("check", path)
        assert statuses.get(screen.verdict()) == status, name
        if "Utilisation" in (banner := page.inner_text("#verdict")):
            assert f"Utilisation {banner.split('Utilisation ')[1].split()[0].rstrip('.')}" in text, name
        given = {key: value for key, value in clausekit.load_case(path).inputs.items() if isinstance(value, str)}
        shown = page.eval_on_selector_all("#form [data-field]", SHOWN)
        assert {key: shown.get(key) for key in given} == given, name


def test_a_member_with_no_example_still_has_a_form_and_a_result(server):
    covered = {(one["case"]["rules"], one["case"]["member"]) for one in server.get("/page/examples").json()}
    members = {(rules, member) for rules in clausekit.sets() for member in clausekit.load(rules).members}
    for rules, member in sorted(members - covered):
        assert server.get("/page/form", params={"rules": rules, "member": member}).json()["fields"]
        outcome = server.post("/page/outcome", json={"case": {"rules": rules, "member": member}}).json()
        assert (outcome["verdict"], bool(outcome["needed"])) == ("undecided", True), (rules, member)
