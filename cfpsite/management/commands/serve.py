"""Run the whole site in one process."""

import contextlib
import importlib
import io
import os
import signal
import socket
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.core.wsgi import get_wsgi_application
from django.db import connections
from django.utils.translation import gettext as _
from waitress.server import create_server

from cfpsite.operations.limits import MAX_REQUEST_BYTES
from cfpsite.operations.worker import embedded_worker
from factors.common.jobs import recover_jobs

THREADS = 8


class Command(BaseCommand):
    help = "Migrate, load the PCRs and the starter factors, and serve the site."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
        parser.add_argument("--port", type=int, default=8000, help="the port to listen on (default: %(default)s)")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        # The port comes first, so that a second start by mistake leaves the first one's jobs alone.
        with contextlib.suppress(KeyboardInterrupt), listen(host, port) as listener:
            require_pango()
            adopt_address(host, listener.getsockname()[1])
            self.prepare()
            with contextlib.ExitStack() as stack:
                if not settings.REDIS_URL:
                    recover_jobs(at_once=True)
                    stack.enter_context(embedded_worker())
                connections.close_all()
                self.serve(listener)

    def prepare(self) -> None:
        self.say(_("Data folder: %(folder)s") % {"folder": settings.DATA_DIR})
        call_command("prepare", stdout=self.stdout)

    def serve(self, listener: socket.socket) -> None:
        server = create_server(
            get_wsgi_application(),
            sockets=[listener],
            threads=THREADS,
            max_request_body_size=2 * MAX_REQUEST_BYTES,  # it takes in a whole body before the site can refuse it
            clear_untrusted_proxy_headers=not settings.BEHIND_HTTPS_PROXY,
        )
        self.say(_("Serving on %(url)s/ (Ctrl-C stops it)") % {"url": settings.SITE_URL})
        server.run()
        self.say(_("Stopping…"))

    def say(self, line: str) -> None:
        self.stdout.write(line)
        self.stdout.flush()  # or a pipe would hold it back until the server stops


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError) as error:
        message = _("Cannot listen on %(host)s, port %(port)s: %(error)s. Choose another with --port or --host.")
        raise CommandError(message % {"host": host, "port": port, "error": error}) from error


def require_pango() -> None:
    """Fail now, and not when the first label is due."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # WeasyPrint prints advice of its own
            importlib.import_module("weasyprint")
    except OSError as error:
        message = _("PDFs need the Pango library, which is missing. On Debian or Ubuntu, run: %(command)s")
        command = "apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-cjk"
        raise CommandError(message % {"command": command}) from error


def adopt_address(host: str, port: int) -> None:
    """Unless the site has a public address, it is known by the one that it listens on."""
    if not os.environ.get("CFP_SITE_URL"):
        name = f"[{host}]" if ":" in host else host
        settings.SITE_URL = f"http://{name}:{port}"
        settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, name]
