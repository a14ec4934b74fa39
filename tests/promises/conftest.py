import json
import zipfile

import pytest

from tests.promises.record import RELEASES
from tests.services.conftest import postgres  # noqa: F401


@pytest.fixture(scope="module", params=sorted(RELEASES.iterdir()), ids=lambda path: path.name)
def release(request):
    """The folder of what one release recorded."""
    return request.param


@pytest.fixture(scope="module")
def held(release, tmp_path_factory):
    """Its users' files, unpacked."""
    with zipfile.ZipFile(release / "files.zip") as archive:
        archive.extractall(folder := tmp_path_factory.mktemp("files"))
    return folder


@pytest.fixture(scope="module")
def kept(release):
    return {key: held for path in release.glob("*.json") for key, held in json.loads(path.read_text("utf-8")).items()}
