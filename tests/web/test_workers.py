"""A long job holds up no other, and is stopped when it outlasts its time or its client."""

import json
import select
import socket
from contextlib import ExitStack

from fastapi import FastAPI, Request

import clausekit
from clausekit.web import case_jobs
from clausekit.web.offer import offer_of
from clausekit.web.workers import Lane


def long_search(root):
    """Some hundreds of checks of a whole building, none of which passes."""
    case = clausekit.load_case(root / "examples" / "masonry-seismic" / "house.yaml")
    weights = ",".join(f"{20 + step / 10} kN/m3" for step in range(40))
    return {
        "case": case.replace(inputs={"construction": "plain"}).to_dict(),
        "vary": [f"unit_weight={weights}", "mortar", "soil"],
    }


def test_long_jobs_hold_up_no_check_and_end_when_their_clients_leave(server, root, wall_case):
    body = json.dumps(long_search(root)).encode()
    head = "POST /page/design HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    with ExitStack() as stack:
        # Two are worked and twenty wait, so one is turned away.
        address = (server.base_url.host, server.base_url.port)
        connections = [stack.enter_context(socket.create_connection(address)) for _ in range(23)]
        for connection in connections:
            connection.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
        (refused,), _, _ = select.select(connections, [], [], 120)
        assert refused.recv(100).startswith(b"HTTP/1.1 429")
        connections.remove(refused)

        assert server.post("/api/check", json=wall_case).json()["verdict"] == "pass"
        assert select.select(connections, [], [], 0)[0] == []

    assert server.get("/api/sets").is_success
    found = server.post("/page/design", json={"case": wall_case, "vary": ["thickness"]}).json()
    assert [answer["inputs"] for answer in found["answers"]] == [{"thickness": "230 mm"}]


def test_a_job_that_outlasts_its_time_is_stopped(root, front_page):
    app, lane, question = FastAPI(), Lane(offer_of(), workers=1, queue=0, seconds=0.5), long_search(root)

    @app.get("/")
    async def search(request: Request):
        return await lane.answer(request, case_jobs.design, question["case"], question["vary"])

    response = front_page(app)
    assert response.status_code == 413
    assert response.json()["errors"][0]["message"] == "this takes more than 0.5 s"
