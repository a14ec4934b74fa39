"""Files for the browser to save."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from factors.common.tables.writing import Rows, write_csv, write_xlsx

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def attachment(content: bytes, content_type: str, name: str) -> HttpResponse:
    return HttpResponse(content, content_type, headers={"Content-Disposition": content_disposition_header(True, name)})


def table_download(rows: Rows, name: str, title: str = "") -> HttpResponse:
    """As CSV or xlsx, by the name's ending."""
    if name.endswith(".xlsx"):
        return attachment(write_xlsx(rows, title), XLSX, name)
    # Without the byte-order mark, Excel would not show the Japanese.
    return attachment(write_csv(rows).encode("utf-8-sig"), "text/csv; charset=utf-8", name)
