import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from factors.common.messages import FileError
from pcrs.archive import read_upload
from pcrs.models import own_files
from tests.editions import SLUG
from tests.programme import sources

FILES = own_files(sources(SLUG))
MAIN = {"definition.yaml": "format: 1\n"}


def pack(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def read(data):
    return read_upload([SimpleUploadedFile("pcr.zip", data)])


@pytest.mark.parametrize("top", ["", "./", "my pcr/", "Documents/規則/", "windows\\"])
def test_a_zip_is_read_wherever_the_folder_stands(top):
    assert read(pack({top + name: text for name, text in FILES.items()})) == (FILES, [])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows_give_the_same_text(encoding):
    assert (
        read(pack({name: text.replace("\n", "\r\n").encode(encoding) for name, text in FILES.items()})).files == FILES
    )


def test_loose_files_find_their_folder():
    loose = [SimpleUploadedFile(name.removeprefix("examples/"), text.encode()) for name, text in FILES.items()]

    assert read_upload(loose) == (FILES, [])


def test_what_is_no_part_of_a_definition_is_left_out_and_named():
    extra = dict.fromkeys(["shared/rows.yaml", "tables.yml", "._definition.yaml", "__MACOSX/definition.yaml"], "x")

    assert read(pack(MAIN | extra)) == (MAIN, ["shared/rows.yaml", "tables.yml"])


def understated():
    data = pack({"definition.yaml": "a" * 100_000})
    return data.replace((100_000).to_bytes(4, "little"), (10).to_bytes(4, "little"))


def locked():
    data = bytearray(pack(MAIN))
    data[data.index(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "not a zip file"),
        (lambda: pack(FILES)[:-200], "damaged"),
        (understated, "damaged"),
        (locked, "no password"),
        (lambda: pack(MAIN, zipfile.ZIP_BZIP2), "ordinary zip"),
        (lambda: pack({"tables.yaml": ""}), "it holds 0"),
        (lambda: pack({"a/definition.yaml": "", "b/definition.yaml": ""}), "it holds 2"),
        (lambda: pack(MAIN | {"../tables.yaml": ""}), "not allowed"),
        (lambda: pack(MAIN | {"/tables.yaml": ""}), "not allowed"),
        (lambda: pack(MAIN | {"a\nb.yaml": ""}), "not allowed"),
        (lambda: pack(MAIN | {"ja.yaml": "", "JA.yaml": ""}), "Two files"),
        (lambda: pack(MAIN | {"large.yaml": " " * (6 << 20)}), "more than 5 MB"),
        (lambda: b" " * (6 << 20), "more than 5 MB"),
        (lambda: pack(MAIN | {f"{n}.txt": "" for n in range(500)}), "more than 500 files"),
    ],
)
def test_a_bad_zip_is_refused_with_its_cause(make, cause):
    with pytest.raises(FileError, match=cause):
        read(make())
