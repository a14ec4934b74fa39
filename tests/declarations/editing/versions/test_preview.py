import pytest
from django.urls import reverse

from pcrs import library, publishing
from tests.editions import SLUG, checked, zipped
from tests.pcrs.engine.shipped import with_few_cases
from tests.programme import sources


def previewer(world, slug):
    upload, client = checked(world, with_few_cases(sources(slug))), world.client(world.administrator)
    return upload, lambda *args: client.get(reverse("preview-pcr", args=[upload.pk, *args]))


def test_the_forms_are_shown_empty_filled_and_with_every_question(world):
    _upload, get = previewer(world, SLUG)
    empty, filled, every = (get(it, "factories") for it in ("empty", "simple.yaml", "every-question"))

    assert "Output of this product" not in empty.text
    assert 'value="Works"' in filled.text
    assert filled.context["ledger"].total == pytest.approx(0.48)
    assert "Only if “Method” is “Fuel used”." in every.text
    assert get("cases.yaml", "factories").status_code == get("empty", "nothing").status_code == 404


@pytest.mark.slow
@pytest.mark.parametrize("slug", library.folders())
def test_every_shipped_pcr_passes_as_an_upload_and_can_be_previewed(world, slug):
    upload, get = previewer(world, slug)

    assert upload.holds
    assert publishing.upload(world.administrator, [zipped(sources(slug))]).sources == sources(slug)
    for process in upload.definition.root.children:
        every = get("every-question", process.name).text
        assert every.count('name="seen:') >= sum(len(block.questions) for block in process.walk())
        assert get("empty", process.name).status_code == 200
        assert get("worked.yaml", process.name).context["ledger"].complete
