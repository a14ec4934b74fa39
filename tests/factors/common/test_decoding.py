import codecs
import random

import pytest

from factors.common.decoding import decode
from factors.common.messages import FileError

JAPANESE = "農家,面積\n山田農場,12\n㈱髙橋ファーム,8\n"
WESTERN = "name,note\nCafé Müller,25 °C – l’été\n"


@pytest.mark.parametrize("text", [JAPANESE, WESTERN, "a", "一　一,1\n"])
@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_is_read_with_or_without_a_mark(text, codec):
    assert decode(text.encode(codec), "f") == text


@pytest.mark.parametrize(
    "text",
    [JAPANESE, "米", "単位", "本", "年", "円", "A重油,1", "ﾔﾏﾀﾞ ﾀﾛｳ,3", "表,ソ", "title: 精米 5 kg\n", "１２,ｋｇ"],
)
def test_shift_jis_is_told_from_a_few_characters(text):
    assert decode(text.encode("cp932"), "f") == text


@pytest.mark.parametrize(
    "text", [WESTERN, "fédéral", "it’s", "Größe", "m³", "25°C", "µg", "Œuf", "São João", "5 €", "créée", "“Oak” logs"]
)
def test_windows_1252_is_not_taken_for_japanese(text):
    assert decode(text.encode("cp1252"), "f") == text


def test_an_ambiguous_file_shows_both_readings_and_can_be_overridden():
    data = "name\nÄÖ,1\n".encode("cp1252")
    with pytest.raises(FileError, match=r"f, line 2: .*Shift_JIS \(“ﾄﾖ,1”\) or Windows-1252 \(“ÄÖ,1”\)"):
        decode(data, "f")
    assert decode(data, "f", "cp1252") == "name\nÄÖ,1\n"
    assert decode(data, "f", "shift-jis") == "name\nﾄﾖ,1\n"


def test_a_mark_outranks_the_chosen_encoding():
    assert decode(codecs.BOM_UTF8 + "米".encode(), "f", "cp932") == "米"


def test_marks_inside_joined_files_are_dropped():
    assert decode("a\n".encode("utf-8-sig") * 2 + b"\x1a", "f") == "a\na\n"


@pytest.mark.parametrize(
    ("data", "encoding", "said"),
    [
        (JAPANESE.encode() + b"Caf\xe9\n", None, "line 4: This line is not UTF-8"),
        (JAPANESE.encode("utf-16")[:-1], None, "is not UTF-16"),
        (JAPANESE.encode("cp932"), "utf-8", "line 1: This line is not UTF-8"),
        ("name\nФерма Иванова\n".encode("cp1251"), None, "line 2: We cannot tell the encoding"),
        ("name\n本棘\n".encode("gbk"), None, "line 2: We cannot tell the encoding"),
        ("name\n山田商事\n".encode("euc_jp"), None, "line 2: We cannot tell the encoding"),
        (b"name\n" + b"Yamada\n" * 20 + b"Sato\0\n", None, "line 22: This is binary data"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08", None, "binary data"),
        (b"a", "zlib", "not an encoding that we read"),
    ],
)
def test_refusals_name_the_cause(data, encoding, said):
    with pytest.raises(FileError, match=said):
        decode(data, "f", encoding)


def test_random_bytes_are_never_taken_for_text():
    chance = random.Random(1)
    for _ in range(300):
        with pytest.raises(FileError):
            decode(chance.randbytes(chance.randrange(200, 2000)), "f")
