"""A person at a form, who sends all of it at each save, as the page's script does."""

from html.parser import HTMLParser

from requests import Response

from tests.services.harness import Visitor


class _Controls(HTMLParser):
    def __init__(self, markup: str) -> None:
        super().__init__()
        self.values: dict[str, str] = {}
        self.select = ""
        self.feed(markup)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        name, value, kind = given.get("name", ""), given.get("value", ""), given.get("type")
        if tag == "select":
            self.select = name
        elif tag == "option" and ("selected" in given or self.select not in self.values):
            self.values[self.select] = value
        elif tag == "input" and kind != "file" and (kind not in ("radio", "checkbox") or "checked" in given):
            self.values[name] = value


def expect_page(response: Response) -> float:
    """The seconds until the server answered."""
    assert response.status_code == 200, f"{response.status_code} from {response.url}"
    return response.elapsed.total_seconds()


class Editor:
    def __init__(self, visitor: Visitor, path: str, place: str) -> None:
        self.visitor, self.path, self.place = visitor, path, place
        page = visitor.get(path)
        expect_page(page)
        self.values = _Controls(page.text.partition('<form id="answers"')[2].partition("</form>")[0]).values
        visitor.headers["X-Autosave"] = "1"

    def save(self, typed: str) -> Response:
        """The page that comes back has the running total. `shows` tells whether it has what was typed."""
        self.values[f"value:{self.place}"] = typed
        response = self.visitor.send("POST", self.path, data=self.values)
        if self.shows(response, typed):
            self.values[f"seen:{self.place}"] = self._field(response)[f"seen:{self.place}"]
        return response

    def shows(self, response: Response, typed: str) -> bool:
        return response.status_code == 200 and self._field(response).get(f"value:{self.place}") == typed

    def _field(self, response: Response) -> dict[str, str]:
        """Reading only the one field leaves the processor to the server."""
        _before, start, rest = response.text.partition(f'<input type="hidden" name="seen:{self.place}"')
        return _Controls(start + rest[:2000]).values
