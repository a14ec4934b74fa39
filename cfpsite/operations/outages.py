"""The page for a request that failed, which says so when the database or the disk is the cause."""

import errno
import sys

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS)


def server_error(request: HttpRequest) -> HttpResponse:
    error, reason, status = sys.exception(), "", 500
    if isinstance(error, OperationalError | InterfaceError):
        status = 503
        reason = _(
            "The database is not available just now. What you saved before is safe, but this last step may not have "
            "been saved. Try again in a moment."
        )
    elif isinstance(error, OSError) and error.errno in NO_ROOM:
        status = 507
        reason = _("The server has no room, so this could not be stored. What you saved before is safe.")
    return HttpResponse(render_to_string("500.html", {"reason": reason}), status=status)
