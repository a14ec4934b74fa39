import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from declarations.editing.analysis.advice import measure_next
from declarations.editing.analysis.copying import copy_declaration
from declarations.models import Calculation, Declaration
from declarations.services import drafts
from factors.models import FactorSet
from pcrs import library
from pcrs.models import PcrVersion
from tests.programme import RICE_TOTAL, sources, worked


def calculated(declaration):
    job = Calculation.of(drafts.draft_of(declaration))
    job.run()
    Calculation.objects.filter(pk=job.pk).update(status=Calculation.Status.DONE)
    return declaration


def test_advice_leaves_out_what_the_pcr_fixes_and_what_is_measured(world):
    advice = measure_next(world.snapshot(world.draft()))
    gaps = {(it.contributor.source.process, it.gap): it.place for it in advice}
    assert advice[0].contributor.source.title == "Methane from the paddy"
    assert gaps["sale", "scenario"] == "sale.method"
    assert gaps["delivery", "scenario"] == "delivery.sites.1.transport"
    assert not {process for process, _gap in gaps} & {"cooking", "dryer_to_mill"}


def test_the_analysis_waits_for_the_worker_and_then_links_to_the_forms(world):
    declaration, client = world.draft(), world.client()
    url = reverse("analysis", args=[declaration.pk])
    waiting = client.get(url).text
    assert "Calculating" in waiting
    calculated(declaration)
    page = client.get(url)
    assert "Incomplete" not in page.text
    assert sum(it["share"] for it in [*page.context["largest"], page.context["rest"]]) == pytest.approx(1)
    assert all("/form/" in it["url"] for it in page.context["advice"])
    assert client.get(page.context["advice"][0]["url"]).status_code == 200


def test_an_incomplete_ledger_says_so_on_the_page_and_in_the_file(world):
    declaration = calculated(world.draft(changes={"farms.sites.1.energy.1.amount": ""}, name='米 "A"'))
    assert "Incomplete: all figures" in world.client().get(reverse("analysis", args=[declaration.pk])).text
    file = world.client().get(reverse("flow-chart", args=[declaration.pk]))
    assert "Incomplete: only the lines" in file.text
    assert file["Content-Disposition"] == "attachment; filename*=utf-8''%E7%B1%B3-a-flow-chart.svg"


@pytest.mark.slow
@pytest.mark.parametrize("slug", library.folders())
def test_every_pcr_is_analysed_and_compared_both_empty_and_filled_in(world, slug):
    empty, full = calculated(world.empty(slug)), calculated(world.draft(slug))
    client = world.client()
    assert "Incomplete: all figures" in client.get(reverse("analysis", args=[empty.pk])).text
    page = client.get(reverse("analysis", args=[full.pk]))
    for chart in page.context["indicators"]:
        assert [bar.title for bar in chart.bars] == [bar.title for bar in page.context["stages"]]
    assert "Only in B</span>" in client.get(reverse("compare"), {"a": empty.pk, "b": full.pk}).text
    assert "Not answered" in client.get(reverse("compare"), {"a": empty.pk, "b": full.pk, "show": "answers"}).text


def test_who_may_open_what(world):
    revision, draft = world.in_review(), calculated(world.draft(name="Secret plan"))
    pk = revision.declaration_id
    urls = [reverse(name, args=[pk, 1]) for name in ("analysis", "flow-chart", "compare", "copy")]
    urls += [reverse("analysis", args=[draft.pk]), f"{reverse('compare')}?a={pk}.1&b={draft.pk}"]
    for user, expected in [
        (world.applicant, [200, 200, 200, 200, 200, 200]),
        (world.member("reader", "reader"), [200, 200, 200, 403, 200, 200]),
        (world.verifier, [200, 200, 200, 404, 404, 404]),
        (world.competitor, [404] * 6),
    ]:
        client = world.client(user)
        assert [client.get(url).status_code for url in urls] == expected, user
    assert "Secret plan" not in world.client(world.verifier).get(reverse("compare")).text
    assert world.client().get(reverse("compare"), {"a": "nonsense"}).status_code == 404


def test_a_comparison_is_paged_and_its_queries_do_not_grow(world):
    original, client, counts = calculated(world.draft()), world.client(), []
    for farms in (3, 12):
        answers = worked()
        answers["farms"]["sites"] = [answers["farms"]["sites"][0] | {"name": f"New {n}"} for n in range(farms)]
        other = calculated(drafts.start(world.applicant, world.company, world.pcr(), "More", answers))
        client.get(reverse("compare"))
        with CaptureQueriesContext(connection) as queries:
            page = client.get(reverse("compare"), {"a": original.pk, "b": other.pk, "show": "added"})
        counts.append(len(queries))
    assert counts[0] == counts[1]
    assert [it["change"].kind for it in page.context["lines"]] == ["added"] * 50


def test_a_copy_of_a_revision_keeps_its_versions_result_evidence_and_authors(world):
    original, author = world.draft(), world.member("author")
    file = world.upload(original, b"meter readings", "meter.txt")
    world.answer(original, {"mills.evidence": [file.sha256]}, author)
    revision = world.submitted(original)
    drafts.restore(revision)
    world.answer(original, {"product.gwp": "AR6"})
    later = world.upload(original, b"later")
    PcrVersion.publish(sources("rice"))
    FactorSet.publish(library.example_factors(), "Newer")

    url = reverse("copy", args=[original.pk, 1])
    assert "no longer the current version" in world.client().get(url).text
    response = world.client().post(url, {"name": "Sister"})
    copy = Declaration.objects.get(name="Sister")
    assert response.url == copy.get_absolute_url()
    assert (copy.draft.pcr, copy.draft.factor_set) == (revision.pcr, revision.factor_set)
    assert copy.evidence.get(name="meter.txt").file.read() == b"meter readings"
    assert not copy.evidence.filter(sha256=later.sha256).exists()
    assert author in copy.editors.all()
    assert copy.history.get().detail == "Copied from: Test product, revision 1"
    assert world.submitted(copy).total == pytest.approx(RICE_TOTAL)


def test_a_copy_needs_a_name_and_an_editor(world):
    original = world.draft()
    assert world.client().post(reverse("copy", args=[original.pk]), {"name": " "}).context["form"].errors
    with pytest.raises(PermissionDenied):
        copy_declaration(world.member("reader", "reader"), original, "Mine")
    assert Declaration.objects.count() == 1
