"""How much one draft may hold, so that its forms, its workbook and its file can always be opened again."""

from itertools import repeat
from typing import Any

from django.utils.translation import gettext as _

from declarations.domain.answers import Answers
from declarations.workflow import RefusedError
from factors.common.canonical import canonical
from factors.common.tables.limits import MAX_TEXT

# Each leaves room below the readers' limits for headings, ids and layout.
MAX_ROWS = 190_000  # of one kind, which share a sheet
MAX_VALUES = 1_500_000
MAX_CHARACTERS = 40_000_000
MAX_DEPTH = 36


def stored_form(answers: Answers) -> str:
    """The answers as the text that a draft keeps, if it can hold them."""
    rows: dict[str, int] = {}
    waiting: list[tuple[str, int, Any]] = [("", 0, answers)]
    values = 0
    while waiting:
        place, depth, group = waiting.pop()
        if depth > MAX_DEPTH:
            raise RefusedError(_("Nothing was saved, because the answers are nested too deeply."))
        if isinstance(group, list):
            rows[place] = rows.get(place, 0) + len(group)
        values += len(group)
        for name, value in group.items() if isinstance(group, dict) else zip(repeat(""), group):
            if isinstance(value, str):
                if len(value) > MAX_TEXT:
                    text = _("Nothing was saved, because the answer at %(place)s is longer than %(limit)s characters.")
                    raise RefusedError(text % {"place": f"{place}.{name}".strip("."), "limit": f"{MAX_TEXT:,}"})
            elif isinstance(value, dict | list):
                waiting.append((f"{place}.{name}" if name else place, depth + 1, value))
                values -= 1
    if max(rows.values(), default=0) > MAX_ROWS:
        text = _("Nothing was saved, because a declaration holds at most %(limit)s rows of one kind.")
        raise RefusedError(text % {"limit": f"{MAX_ROWS:,}"})
    if values > MAX_VALUES or len(stored := canonical(answers)) > MAX_CHARACTERS:
        text = _("Nothing was saved, because a declaration holds at most %(values)s values and %(size)s MB of text.")
        raise RefusedError(text % {"values": f"{MAX_VALUES:,}", "size": MAX_CHARACTERS // 1_000_000})
    return stored
