"""The public routes, and what the server refuses."""

import json
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

import clausekit


def codes(response):
    return [error["code"] for error in response.json()["errors"]]


def test_the_sets_are_those_shipped(server):
    assert [one["id"] for one in server.get("/api/sets").json()["sets"]] == clausekit.sets()


def test_check_gives_the_commands_json(server, cli, wall_case, wall_file):
    answer = server.post("/api/check", json=wall_case | {"title": "Wall"}).json()
    assert answer["utilisation"] == pytest.approx(0.5 / 0.844, rel=1e-3)
    assert answer == json.loads(cli("check", wall_file, "--format", "json")[1])


def test_the_description_holds_the_public_routes_alone(server):
    paths = server.get("/openapi.json").json()["paths"]
    assert set(paths) == {"/api/sets", "/api/check"}
    assert "inputs" in paths["/api/check"]["post"]["requestBody"]["content"]["application/json"]["schema"]["properties"]


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"inputs": {"thickness": "230"}}, "input-unit"),
        ({"inputs": {"thicknes": "230 mm"}}, "input-unknown"),
        ({"inputs": [1]}, "schema"),
        ({"member": "../wall"}, "member-unknown"),
        ({"member": None}, "missing-key"),
        ({"reading": "loose"}, "input-choice"),
        ({"rules": ["is1905-draft"]}, "set-unknown"),
    ],
)
def test_a_bad_case_is_answered_with_errors(server, wall_case, change, code):
    response = server.post("/api/check", json=wall_case | change)
    assert (response.status_code, codes(response)) == (422, [code])


@pytest.mark.parametrize("body", [b"", b"{", b"[]", b"\xff\xfe", b"[" * 100_000], ids=range(5))
def test_what_is_no_case_is_answered_with_errors(server, body):
    response = server.post("/api/check", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code in (400, 422)
    assert codes(response)


def test_a_request_cannot_name_a_set_by_its_path(server, wall_case, root):
    office = root / "examples" / "office" / "rules" / "office"
    for rules in (office, "examples/office/rules/office", "../rules/is1905-draft", f"is1905-draft+{office}", "."):
        assert codes(server.post("/api/check", json=wall_case | {"rules": str(rules)})) == ["set-unknown"]
        assert codes(server.get("/page/form", params={"rules": str(rules), "member": "wall"})) == ["set-unknown"]
        compared = server.post("/page/compare", json={"case": wall_case, "others": [str(rules)]})
        assert codes(compared) == ["set-unknown"]
    used = server.get("/page/provisions", params={"rules": "is1905-draft", "part": str(office)})
    assert codes(used) == ["set-unknown"]


def test_a_saved_result_opens_as_its_case_but_not_by_its_path(server, wall_file, wall, root):
    result = clausekit.load_case(wall_file).evaluate().to_dict()
    opened = server.post("/page/read?name=wall.json", content=json.dumps(result)).json()["case"]
    assert opened == {"title": "Wall", "rules": "is1905-draft", "member": "wall", "inputs": wall}
    result["rules_path"] = str(root / "examples" / "office" / "rules" / "office")
    assert codes(server.post("/page/read?name=wall.json", content=json.dumps(result))) == ["set-unknown"]


def test_only_the_pages_own_files_are_served(server):
    assert server.get("/main.js").headers["content-type"].startswith("text/javascript")
    assert server.get("/%2e%2e/app.py").status_code == 404
    assert server.get("/docs").status_code == 404
    policy = server.get("/").headers["content-security-policy"]
    assert policy.startswith("default-src 'none'")
    assert "unsafe" not in policy


@pytest.mark.parametrize(
    ("headers", "code"),
    [
        ({"Host": "example.invalid"}, "host-foreign"),
        ({"Host": "localhost.example.invalid"}, "host-foreign"),
        ({"Host": "example.invalid@localhost"}, "host-foreign"),
        ({"Origin": "http://example.invalid"}, "origin-foreign"),
        ({"Origin": "http://127.0.0.1:1"}, "origin-foreign"),
        ({"Origin": "null"}, "origin-foreign"),
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, wall_case, headers, code):
    for response in (server.get("/", headers=headers), server.post("/api/check", json=wall_case, headers=headers)):
        assert (response.status_code, codes(response)) == (403, [code])


def test_a_case_past_a_limit_is_refused(server, wall_case):
    deep = json.loads("[" * 25 + "]" * 25)
    wide = {f"name{number}": "1" for number in range(20_001)}
    for inputs in ({"storeys": [{}] * 2_001}, {"height": deep}, wide):
        response = server.post("/api/check", json=wall_case | {"inputs": inputs})
        assert (response.status_code, codes(response)) == (413, ["limit-size"])


def test_a_large_body_is_refused_before_it_is_sent(server):
    with socket.create_connection((server.base_url.host, server.base_url.port)) as connection:
        connection.sendall(b"POST /api/check HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2000001\r\n\r\n")
        assert connection.recv(100).startswith(b"HTTP/1.1 413")


def test_a_large_body_of_no_stated_length_is_refused(server):
    response = server.post("/api/check", content=iter([b" " * 1_000_000, b" " * 1_000_001]))
    assert (response.status_code, codes(response)) == (413, ["limit-size"])


def test_a_search_past_the_limit_is_refused_before_it_starts(server, wall_case):
    vary = ["dead_load", "thickness", "mortar", "unit_strength"]
    response = server.post("/page/design", json={"case": wall_case, "vary": vary})
    assert (response.status_code, codes(response)) == (413, ["limit-work"])
    assert "the limit is 50,000" in response.text


def test_twenty_clients_each_get_their_own_answer(server, wall_case, wall):
    loads = range(60, 160, 5)

    def utilisation(load):
        case = wall_case | {"inputs": wall | {"dead_load": f"{load} kN/m"}}
        return server.post("/api/check", json=case).json()["utilisation"]

    with ThreadPoolExecutor(20) as clients:
        found = list(clients.map(utilisation, loads))
    assert found == pytest.approx([(load + 25) / 230 / 0.844 for load in loads], rel=1e-3)


def test_a_plot_finds_where_a_wall_starts_to_fail(server, wall_case):
    question = {"case": wall_case, "path": "dead_load", "ends": ["100 kN/m", "0.2 MN/m"]}
    (curve,) = server.post("/page/plot", json=question).json()["curves"]
    passing = [point["x"] for point in curve["points"] if point["verdict"] == "pass"]
    # 0.844 MPa on 230 mm carries 194.1 kN/m, of which 25 is imposed.
    assert (passing[0], passing[-1]) == (100, 169.1)
    assert {point["clause"] for point in curve["points"]} == {"5.6.2"}


def test_a_bad_schedule_is_named_as_it_was_sent(server):
    query = {"rules": "is1905-draft", "member": "wall", "name": "../walls.xlsx"}
    response = server.post("/page/schedule", params=query, content=b"PK\x03\x04 cut short")
    assert response.status_code == 422
    assert "walls.xlsx" in response.text
    assert "clausekit-" not in response.text


def test_every_page_of_every_book_opens(server):
    for rules in clausekit.sets():
        first = server.get("/page/provisions", params={"rules": rules}).json()
        for page in first["contents"]:
            html = server.get("/page/provisions", params={"rules": rules, "key": page["key"]}).json()["html"]
            assert " style=" not in html, (rules, page["key"])
