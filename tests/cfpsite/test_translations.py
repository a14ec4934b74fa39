"""Everything that a user reads is in Japanese too. To mend a failure: mark the text, `make messages`, translate."""

import ast
import re
import shutil
from contextlib import chdir
from html.parser import HTMLParser

import polib
import pytest
from django.core.management import call_command
from django.test import Client, override_settings
from django.utils import translation

from cfpsite.models import User
from factors.common.messages import place_in_words
from tests.access_table import TABLE, Things
from tests.paths import ROOT

CATALOGUE = "locale/ja/LC_MESSAGES/django.po"
SOURCES = [
    path
    for folder in (ROOT / "templates", *(it.parent for it in ROOT.glob("*/__init__.py") if it.parent.name != "tests"))
    for path in folder.rglob("*")
    if path.suffix in (".py", ".html", ".txt")
]
PLACEHOLDER = re.compile(r"%\(\w+\)[a-z]|%[%sd]|\{[\w.]*\}|</?\w+>")
JAPANESE = re.compile(r"[、-ヿ一-鿿（-：]")
PHRASE = re.compile(r"\b[A-Za-z][a-z']+(?: [a-z][a-z']*)+\b")


def by_key(entries):
    return {(it.msgctxt, it.msgid, it.msgid_plural): it for it in entries}


@pytest.fixture(scope="module")
def catalogue():
    return by_key(polib.pofile(str(ROOT / "cfpsite" / CATALOGUE)))


@pytest.fixture(scope="module")
def extracted(tmp_path_factory):
    """From a copy, because the command writes beside the files that it reads."""
    folder = tmp_path_factory.mktemp("messages")
    for path in SOURCES:
        copy = folder / path.relative_to(ROOT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, copy)
    with chdir(folder), override_settings(LOCALE_PATHS=[folder / "locale"]):
        call_command("makemessages", verbosity=0)
    return by_key(polib.pofile(str(folder / CATALOGUE)))


def test_the_catalogue_has_the_messages_of_the_source_and_no_others(catalogue, extracted):
    absent = [msgid for _, msgid, _ in extracted.keys() - catalogue.keys()]
    assert not absent, "Run `make messages`, and translate these."
    assert not [key for key, it in catalogue.items() if it.obsolete or key not in extracted], "Run `make messages`."


def test_every_message_is_translated_with_its_placeholders(catalogue):
    wrong = []
    for entry in catalogue.values():
        english, japanese = f"{entry.msgid} {entry.msgid_plural}", entry.msgstr_plural.get(0, entry.msgstr)
        if entry.fuzzy or not japanese.strip():
            wrong.append(f"not translated: {entry.msgid}")
        elif set(PLACEHOLDER.findall(english)) != set(PLACEHOLDER.findall(japanese)):
            wrong.append(f"other placeholders: {entry.msgid}")
        elif PHRASE.search(japanese) and not JAPANESE.search(japanese):
            wrong.append(f"still English: {entry.msgid}")
    assert not wrong, "\n".join(wrong)


def marked(path):
    """Also where xgettext does not look: in an f-string, under another name, or in an argument of blocktranslate."""
    text = path.read_text()
    if path.suffix != ".py":
        yield from (it[1].replace("%", "%%") for it in re.findall(r"""\b_\((["'])(.*?)\1\)""", text))
        return
    nodes = list(ast.walk(ast.parse(text)))
    names = {it.asname or it.name for it in nodes if isinstance(it, ast.alias) and "gettext" in it.name}
    for node in nodes:
        name = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
        if name in names or "gettext" in name:
            for argument in node.args:
                if isinstance(argument, ast.JoinedStr):
                    yield ast.unparse(argument)
                elif isinstance(argument, ast.Constant) and isinstance(argument.value, str):
                    yield argument.value


def test_extraction_sees_every_marked_string(extracted):
    seen = {text for key in extracted for text in key}
    assert not [(path.name, text) for path in SOURCES for text in marked(path) if text not in seen]


def phrases_in(path):
    nodes = list(ast.walk(ast.parse(path.read_text())))
    docstrings = {it.value for it in nodes if isinstance(it, ast.Expr)}
    strings = (it.value for it in nodes if isinstance(it, ast.Constant) and it not in docstrings)
    return {text for text in strings if isinstance(text, str) and PHRASE.search(text)}


def test_the_engine_marks_all_its_wording(catalogue):
    """Its faults show only for a faulty definition, which no walk through the pages brings up."""
    phrases = {text for path in ROOT.glob("pcrs/engine/**/*.py") for text in phrases_in(path)}
    unmarked = phrases - {msgid for _, msgid, _ in catalogue}
    assert unmarked == {"not in", "by place", "(any text)", "This release cannot read ledger format "}


class Words(HTMLParser):
    """What a page shows or reads out, but for code and for what it declares to be in another language."""

    ATTRIBUTES = ("alt", "aria-label", "placeholder", "title", "data-confirm", "data-title")

    def __init__(self, page):
        super().__init__()
        self.texts, self.skipped = [], None
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        self.texts += [value for name, value in attrs if name in self.ATTRIBUTES and value]
        if tag in ("code", "pre", "script", "style") or ("lang", "en") in attrs:
            self.skipped = self.skipped or tag

    def handle_endtag(self, tag):
        if tag == self.skipped:
            self.skipped = None

    def handle_data(self, data):
        if not self.skipped:
            self.texts.append(data)


@pytest.fixture(scope="module")
def data():
    """English that is no wording of ours: what the tests and examples type, and the names of factors' sources."""
    patterns = ("tests/*.py", "pcrs/library/*/examples/worked.yaml", "pcrs/**/*.csv", "factors/**/*.csv")
    texts = [path.read_text() for pattern in patterns for path in ROOT.glob(pattern)]
    return " ".join(" ".join([*texts, "PACT Technical Specifications for PCF Data Exchange"]).split())


@pytest.mark.slow
@pytest.mark.parametrize("part", [part for part in TABLE if not part.startswith("API without")])
def test_pages_in_japanese_have_no_english(world, data, part):
    things = Things(world)
    with translation.override("ja"):
        addresses = [row.address.format_map(things) for row in TABLE[part]]
    User.objects.update(language="ja")
    english = {}
    for name in ("owner", "verifier", "secretariat", "panel", "administrator", "stranger"):
        client = world.client(things.people[name]) if things.people[name] else Client()
        for row, address in zip(TABLE[part], addresses, strict=True):
            if name in row.get:
                response = client.get(address, headers={"accept-language": "ja"})
                if file := getattr(response, "file_to_stream", None):
                    file.close()
                elif response.get("Content-Type", "").startswith("text/html"):
                    phrases = (it for text in Words(response.text).texts for it in PHRASE.findall(text))
                    english |= {phrase: row.address for phrase in phrases if phrase not in data}
    assert not english, "\n".join(f"{address}: {phrase}" for phrase, address in english.items())


def test_our_terms_do_not_spoil_the_page_of_addresses(world):
    world.applicant.emailaddress_set.update_or_create(email=world.applicant.email, verified=True, primary=True)
    page = world.client().get("/accounts/email/", headers={"accept-language": "ja"}).text
    assert re.findall(r'<span class="tag[^>]*>(.*?)</span>', page) == ["確認済み", "メイン"]
    with translation.override("ja"):
        assert [translation.gettext(it) for it in ("Primary", "Confidential")] == ["一次データ", "社外秘"]


def test_a_place_in_a_text_file_is_translated():
    places = ("farms.csv, line 7, column C", "farms.csv, line 7", "Farms!C7")
    with translation.override("ja"):
        shown = [place_in_words(it, translation.gettext) for it in places]
    assert shown == ["farms.csv、7行目、C列", "farms.csv、7行目", "Farms!C7"]
