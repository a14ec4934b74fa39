import pytest

from declarations.review.verifying import caching


@pytest.mark.parametrize(("limit", "value"), [("KEPT", 2), ("KEPT_LINES", 120)])  # the example has about 50 lines
def test_what_was_used_longest_ago_makes_room(world, monkeypatch, limit, value):
    monkeypatch.setattr(caching, limit, value)
    a, b, c = (world.submitted(world.draft(name=name)) for name in "abc")
    worked_out = []

    @caching.cached_per_revision
    def name_of(snapshot):
        worked_out.append(snapshot.product_name)
        return snapshot.product_name

    assert "".join(map(name_of, [a, b, a, c, a, b])) == "abacab"
    assert "".join(worked_out) == "abcb"
