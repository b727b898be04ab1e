"""`clausekit serve`: its options, and the sets and case that it is started with."""

import json
import shutil
import socket

import pytest

from clausekit.web import server as web_server


@pytest.fixture
def started(cli, monkeypatch, front_page):
    """Run the command on 127.0.0.1, short of serving. Give the host it asked for, a test of a Host, and its output."""
    asked, listen = {}, web_server.listen

    def listen_here(host, port):
        asked["host"] = host
        return listen("127.0.0.1", 0)

    monkeypatch.setattr(web_server, "listen", listen_here)
    monkeypatch.setattr(web_server, "serve", lambda app, listener: (asked.update(app=app), listener.close()))

    def answers_to(host, origin=None):
        return front_page(asked["app"], {"Host": host} | ({"Origin": origin} if origin else {})).is_success

    def start(*arguments):
        status, out, err = cli("serve", "--no-browser", *arguments)
        assert status == 0, err
        return asked["host"], answers_to, out, err

    return start


@pytest.fixture
def office(root, tmp_path):
    """A copy of the example of an office's own set, with its case."""
    shutil.copytree(root / "examples" / "office", tmp_path, dirs_exist_ok=True)
    return tmp_path / "rules" / "office"


def test_it_listens_on_this_machine_alone_and_says_where(started):
    host, answers_to, out, err = started()
    assert host == "127.0.0.1"
    assert out.splitlines()[0].startswith("clausekit is at http://127.0.0.1:")
    assert "log-in" not in err
    assert answers_to("localhost:8765", "http://localhost:8765")
    assert answers_to("[::1]:8765")
    assert not answers_to("192.0.2.1:8765")


def test_on_another_address_it_warns_and_answers_to_no_strange_name(started):
    host, answers_to, _, err = started("--host", "0.0.0.0")
    assert host == "0.0.0.0"
    assert "no log-in" in err
    assert answers_to("192.0.2.1:8765", "http://192.0.2.1:8765")
    assert not answers_to("192.0.2.1:8765", "http://192.0.2.2:8765")
    assert not answers_to("example.invalid")


def test_behind_a_proxy_it_answers_to_the_name_that_it_is_given(started):
    _, answers_to, _, err = started("--allow-host", "walls.example.invalid")
    assert "no log-in" in err
    assert answers_to("walls.example.invalid", "https://walls.example.invalid")
    assert answers_to("127.0.0.1:8765", "https://walls.example.invalid")
    assert not answers_to("walls.example.invalid", "https://example.invalid")


def test_a_port_in_use_and_a_set_that_is_not_there_are_errors(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = cli("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (status, "--port 0" in err) == (2, True)
    status, _, err = cli("serve", "--no-browser", "--rules", "nowhere")
    assert (status, "[set-unknown]" in err) == (2, True)


def test_an_own_set_is_offered_by_its_id_and_never_shows_its_place(serve, office, tmp_path, wall_case):
    client, case = serve("--rules", office), wall_case | {"rules": "office"}
    assert client.get("/api/sets").json()["sets"][0]["id"] == "office"
    answers = [
        client.post("/api/check", json=case),
        client.post("/page/outcome", json={"case": case}),
        client.post("/page/compare", json={"case": case, "others": ["is1905-draft"]}),
        client.post("/page/design", json={"case": case, "vary": ["thickness"]}),
        client.post("/page/save", json={"case": case}),
        client.get("/page/members?rules=office"),
        client.get("/page/rule?rules=office&part=office&key=rule least_unit_strength"),
    ]
    assert all(answer.is_success for answer in answers)
    assert "least_unit_strength" in answers[0].json()["checks"]
    (office / "notes.yaml").write_text("slenderness_limit:\n  override: true\n  formula: 20 +\n")
    answers.append(client.post("/api/check", json=case))
    assert answers[-1].json()["errors"][0]["file"] == "rules/office/notes.yaml"
    assert [answer.url for answer in answers if str(tmp_path) in answer.text] == []


def test_the_page_opens_its_case_follows_the_rules_and_saves_what_check_reads(serve, visit, office, tmp_path, cli):
    screen = visit(serve("wall.yaml"))
    screen.enter(unit_strength="10 MPa", dead_load="50 kN/m", height="3 m")
    assert screen.verdict() == "pass"

    notes = office / "notes.yaml"
    text = notes.read_text(encoding="utf-8")
    line = text.splitlines().index("  limit: unit_strength >= 7.5[MPa]") + 1
    notes.write_text(text.replace("7.5[MPa]", "7.5[m]"), encoding="utf-8")
    screen.says("#verdict", f"rules/office/notes.yaml:{line}")
    screen.says("#result pre", "limit: unit_strength >= 7.5[m]")

    notes.write_text(text.replace("7.5[MPa]", "12.5[MPa]"), encoding="utf-8")
    screen.says("#verdict", "Least strength of the units")
    assert screen.verdict() == "fail"
    assert screen.field("dead_load").input_value() == "50 kN/m"

    result = json.loads(cli("check", screen.saved("#save", tmp_path), "--format", "json")[1])
    assert (result["rules"], result["governing"]) == ("office", "least_unit_strength")
