import pytest

from declarations.services import capacity, drafts
from declarations.workflow import RefusedError


def nested(depth):
    return {"a": nested(depth - 1)} if depth else "x"


@pytest.mark.parametrize(
    ("fits", "too_much", "said"),
    [
        ("x" * 32_767, "x" * 32_768, "product.extra is longer than 32,767"),
        (nested(35), nested(36), "nested too deeply"),
        ([{"r": [{}] * 95_000}] * 2, [{"r": [{}] * 95_001}] * 2, "190,000 rows"),
        (["x" * 30_000] * 1300, ["x" * 30_000] * 1400, "40 MB"),
    ],
    ids=["text", "depth", "rows", "size"],
)
def test_a_draft_takes_no_more_than_it_can_give_back(world, fits, too_much, said):
    declaration = world.empty()
    capacity.stored_form({"product": {"extra": fits}})
    with pytest.raises(RefusedError, match=said):
        world.answer(declaration, {"product.extra": too_much})
    assert drafts.draft_of(declaration).read_answers() == {}


def test_a_form_says_that_the_draft_is_full(world, monkeypatch):
    declaration = world.empty()
    monkeypatch.setattr(capacity, "MAX_VALUES", 1)
    address, add = f"/declarations/{declaration.pk}/form/farms/", {"action": "add:farms.sites"}
    first, second = (world.client().post(address, add) for _ in range(2))
    assert (first.status_code, second.status_code) == (302, 409)
    assert "at most 1 values" in second.text
