"""The workbook's format. Each sheet's hidden first column says what its rows are, so sheets may be renamed or moved.

format 1                 on the cover, with "pcr rice" and "name"
process farms DIGEST     a sheet's title; the digest is of the process's answers when it was downloaded
answer farms.all_listed  a question, with its answer and unit
table farms.sites        a row of headings; the unmarked rows below it are the table's
text DIGEST              our own words; the digest shows whether someone has pasted over them
factor KEY               the name that a factor had in this workbook
list                     an entry of a drop-down
"""

from collections.abc import Iterable
from typing import Any

from factors.common.canonical import digest

FORMAT = 1

MARK, FIRST, ANSWER, UNIT = 1, 2, 4, 5  # columns, from 1


def short_digest(data: Any) -> str:
    return digest(data)[:10]


def text_mark(texts: Iterable[str]) -> str:
    return "text " + short_digest("".join("".join(texts).split()))
