"""The WSGI application."""

import os

from django.core.wsgi import get_wsgi_application
from django.db import connections

from cfpsite.operations.production import require_fitness

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cfpsite.settings")

application = get_wsgi_application()
require_fitness()
connections.close_all()  # the server forks next, and processes must not share one
