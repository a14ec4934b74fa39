"""HEAD through the embedded web server, read byte for byte."""

import re
import socket
import threading

import pytest
from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import FileResponse, StreamingHttpResponse
from django.urls import include, path
from waitress.server import create_server

urlpatterns = [
    path("file", lambda request: FileResponse(open(__file__, "rb"))),  # noqa: PTH123, SIM115
    path("stream", lambda request: StreamingHttpResponse(iter(["of unknown", " length"]))),
    path("", include("cfpsite.urls")),
]


@pytest.mark.django_db(transaction=True)
@pytest.mark.urls(__name__)
def test_head_gets_no_body_and_the_connection_goes_on(monkeypatch):
    monkeypatch.setitem(settings.DATABASES["default"], "CONN_MAX_AGE", 0)  # or the server's thread would keep one open
    addresses = ["/accounts/login/", "/healthz", "/missing/", "/api/v1/pcrs/", "/static/site.css", "/file", "/stream"]
    requests = "".join(f"HEAD {it} HTTP/1.1\r\nHost: testserver\r\n\r\n" for it in addresses)
    requests += "GET /stream HTTP/1.0\r\nHost: testserver\r\n\r\n"
    server = create_server(get_wsgi_application(), host="127.0.0.1", port=0, threads=1, asyncore_loop_timeout=0.05)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    with socket.create_connection(("127.0.0.1", server.effective_port), 60) as connection:
        connection.sendall(requests.encode())
        *heads, body = connection.makefile("rb").read().decode().split("\r\n\r\n")
    server.task_dispatcher.shutdown()
    server.trigger.pull_trigger(server.close)
    thread.join(60)
    assert [it[:7] for it in heads] == ["HTTP/1."] * (len(addresses) + 1)
    assert body == "of unknown length"
    lengths = [int(re.search(r"Content-Length: (\d+)", it)[1]) for it in heads[:-1]]
    assert (all(lengths), lengths[-1]) == (True, len(body))
