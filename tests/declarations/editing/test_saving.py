"""The forms, posted as a browser without scripts would."""

from html.parser import HTMLParser

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from declarations.editing import outline
from declarations.models import Calculation
from declarations.services import drafts

MILL = "mills.sites.1"
POWER = f"{MILL}.energy.1"


class Form(HTMLParser):
    """A form page that one person has open."""

    def __init__(self, client, declaration, place, query=""):
        super().__init__()
        self.client, self.url = client, reverse("form", args=[declaration.pk, place]) + query
        self.load(client.get(self.url))

    def load(self, response):
        self.data, self.actions, self.control, self.text = {}, [], None, response.content.decode()
        self.feed(self.text)
        return response

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name, kind = attributes.get("name"), attributes.get("type")
        if tag == "button" and name == "action":
            self.actions.append(attributes["value"])
        elif tag == "option" and ("selected" in attributes or self.control not in self.data):
            self.data[self.control] = attributes["value"]
        elif tag in ("select", "textarea"):
            self.control = name
        elif tag == "input" and kind != "file" and (kind not in ("radio", "checkbox") or "checked" in attributes):
            self.data[name] = attributes.get("value", "")

    def handle_data(self, data):
        if self.lasttag == "textarea" and self.control not in self.data:
            self.data[self.control] = data.removeprefix("\n")

    def send(self, changes=None, action=""):
        action = next(it for it in self.actions if it.startswith(action)) if action else ""
        return self.load(self.client.post(self.url, {**self.data, **(changes or {}), "action": action}))


def stored(declaration):
    return drafts.draft_of(declaration).read_answers()


def mill(declaration):
    return stored(declaration)["mills"]["sites"][0]


@pytest.fixture
def declaration(world):
    return world.draft()


@pytest.fixture
def form(world, declaration):
    return Form(world.client(), declaration, MILL)


@pytest.fixture
def colleague(world, declaration):
    return Form(world.client(world.member("colleague")), declaration, MILL)


def test_sending_a_form_untouched_changes_nothing(declaration, form):
    before = drafts.draft_of(declaration)
    form.send()
    assert (drafts.draft_of(declaration).answers_json, drafts.draft_of(declaration).version) == (before.answers_json, 1)


@pytest.mark.parametrize(
    ("text", "message"),
    [("about 50", "is not a number"), ("-5", "cannot be negative"), ("52,000", "could be 52000 or 52.000")],
)
def test_an_invalid_number_is_kept_as_typed_and_stops_the_total(declaration, form, text, message):
    form.send({f"value:{POWER}.amount": text})
    assert mill(declaration)["energy"][0]["amount"] == {"value": text, "unit": "kWh"}
    assert form.data[f"value:{POWER}.amount"] == text
    assert message in form.text
    assert "So far, incomplete" in form.text


def test_saying_once_what_a_comma_means_settles_it(world, declaration, form):
    form.send({f"value:{POWER}.amount": "52,000"})
    Form(world.client(), declaration, "product").send({"value:product.comma": "thousands"})
    assert world.snapshot(declaration).ledger.total == pytest.approx(9.70251646)


def test_colleagues_change_different_answers_of_one_row(declaration, form, colleague):
    colleague.send({f"value:{MILL}.bran": "90000"})
    form.send({f"value:{MILL}.name": "North mill"})
    assert (mill(declaration)["bran"]["value"], mill(declaration)["name"]) == ("90000", "North mill")
    assert form.data[f"value:{MILL}.bran"] == "90000"


def test_the_second_to_change_one_answer_is_told_and_overwrites_nothing(declaration, form, colleague):
    colleague.send({f"value:{MILL}.bran": "90000"})
    form.send({f"value:{MILL}.bran": "80000", f"value:{MILL}.name": "North mill"})
    assert "changed this to “90000 kg”, so your “80000 kg” was not saved" in form.text
    assert (mill(declaration)["bran"]["value"], mill(declaration)["name"]) == ("90000", "North mill")
    form.send({f"value:{MILL}.bran": "80000"})
    assert mill(declaration)["bran"]["value"] == "80000"


def test_a_row_that_a_colleague_has_changed_is_not_removed(declaration, form, colleague):
    colleague.send({f"value:{POWER}.amount": "60000"})
    form.send(action=f"remove:{POWER}:")
    assert "it was not removed" in form.text
    assert len(mill(declaration)["energy"]) == 1


def test_an_edit_to_a_removed_row_is_reported(declaration, form, colleague):
    colleague.send(action=f"remove:{POWER}:")
    form.send({f"value:{POWER}.amount": "60000"})
    assert "“60000 kWh” was not saved" in form.text
    assert "energy" not in mill(declaration)


def test_an_emptied_table_is_unanswered_until_there_is_said_to_be_none(world, declaration, form):
    form.send(action=f"remove:{POWER}:")
    assert world.snapshot(declaration).ledger.total is None
    form.send({f"value:{MILL}.energy": "none"})
    assert world.snapshot(declaration).ledger.total == pytest.approx(9.70251646 - 0.137909696)


def test_saying_there_is_none_does_not_wipe_a_colleagues_row(declaration, form, colleague):
    colleague.send(action=f"add:{MILL}.materials")
    form.send({f"value:{MILL}.materials": ""})
    assert len(mill(declaration)["materials"]) == 1


def test_rows_keep_their_ids_when_a_neighbour_goes(declaration, form):
    form.send(action=f"remove:{MILL}.water.1:")
    assert [row["id"] for row in mill(declaration)["water"]] == ["2"]


def test_only_questions_that_apply_are_shown(form):
    assert f"value:{MILL}.waste.1.fossil_carbon" not in form.data
    form.send({f"value:{MILL}.waste.1.treatment": "incineration"})
    assert f"value:{MILL}.waste.1.fossil_carbon" in form.data


def test_only_what_the_pcr_asks_can_be_written(declaration, form):
    before = stored(declaration)
    for place in (f"{MILL}.id", f"{MILL}.allocation", f"{MILL}.evidence", "declared_on", "nothing.here", "reasons.x"):
        form.send({f"seen:{place}": '["", "", ""]', f"value:{place}": "1"})
    assert stored(declaration) == before


def test_evidence_is_stored_once_and_attached_twice(declaration, form):
    for place in (POWER, f"{MILL}.water.1"):
        form.send({f"upload:{place}": SimpleUploadedFile("請求書.pdf", b"%PDF bill")})
    (evidence,) = declaration.evidence.all()
    assert evidence.name == "請求書.pdf"
    assert mill(declaration)["energy"][0]["evidence"] == mill(declaration)["water"][0]["evidence"] == [evidence.sha256]
    form.send(action=f"detach:{POWER}")
    assert mill(declaration)["energy"][0]["evidence"] == []


def test_a_refused_file_does_not_cost_the_answers_sent_with_it(declaration, form):
    form.send({f"upload:{POWER}": SimpleUploadedFile("empty.pdf", b""), f"value:{MILL}.name": "North mill"})
    assert "“empty.pdf” is empty" in form.text
    assert mill(declaration)["name"] == "North mill"


def test_a_reason_can_serve_the_whole_process(world, declaration, form):
    form.send({f"value:{MILL}.abroad": "yes"})
    assert len(world.snapshot(declaration).ledger.obstacles) == 4  # power, water, sewage and landfill
    form.send({f"value:{POWER}.reasons.factor_abroad": "There is no local figure."})
    assert len(world.snapshot(declaration).ledger.obstacles) == 3
    form.send(action="spread:")
    assert not world.snapshot(declaration).ledger.obstacles
    assert form.data["value:mills.reasons.factor_abroad"] == "There is no local figure."


def test_a_lacking_factor_leads_to_an_own_factor_with_evidence(world, declaration, form):
    form.send({f"value:{POWER}.source": "steam", f"unit:{POWER}.amount": "MJ"})
    assert "no figure for “steam.purchased”" in form.text
    assert "own_factors" in form.send(action="own:").url
    own = Form(world.client(), declaration, "own_factors")
    row = f"own_factors.{stored(declaration)['own_factors'][0]['id']}"
    answers = {"name": "Steam", "co2e": "0.06", "per": "MJ", "factor_class": "secondary", "source": "The supplier"}
    own.send({f"value:{row}.{name}": value for name, value in answers.items()})
    ledger = world.snapshot(declaration).ledger
    assert ledger.total == pytest.approx(9.70251646 - 0.137909696 * (1 - 0.06 / 0.48))
    assert {problem.code for problem in ledger.obstacles} == {"own_factor", "own_factor_evidence"}


def test_factors_are_searched_among_those_that_fit(world, declaration):
    def found(query):
        parameters = {"place": "package.components.1.factor", "q": query}
        return world.client().get(reverse("find-factor", args=[declaration.pk]), parameters).content.decode()

    assert 'data-value="material.ldpe"' in found("ＬＤＰＥ")
    assert 'data-value="material.pp"' not in found("ldpe")
    assert "data-value" not in found("electricity")


def test_a_reader_cannot_save_and_a_submitted_form_says_why(world, declaration, form):
    assert Form(world.client(world.member("reader", "reader")), declaration, MILL).send().status_code == 403
    world.submitted(declaration)
    assert form.send({f"value:{MILL}.name": "Late"}).status_code == 409
    assert "has been submitted" in form.text


def test_a_large_draft_shows_a_stale_total_as_stale(declaration, form, monkeypatch):
    monkeypatch.setattr(outline, "LARGE_DRAFT", 0)
    form.send()
    assert "Calculating…" in form.text
    poll = reverse("running-total", args=[declaration.pk])
    assert form.client.get(poll).status_code == 204
    Calculation.objects.get().perform()
    assert "9.70" in form.client.get(poll).text
    form.send({f"value:{POWER}.amount": "oops"})
    assert "9.70" in form.text
    assert "From before your last change" in form.text
    assert "is not a number" in form.text


def test_an_empty_table_that_needs_a_row_shows_one_which_is_stored_once_typed_in(world):
    declaration = world.empty()
    form = Form(world.client(), declaration, "farm_to_dryer")
    row = form.data["blank"]
    form.send({"value:farm_to_dryer.data_class": "primary"})
    assert stored(declaration)["farm_to_dryer"] == {"data_class": "primary"}
    assert form.data["blank"] == row

    form.send({f"value:{row}.name": "North"})
    assert stored(declaration)["farm_to_dryer"]["sites"] == [
        {"id": row.removeprefix("farm_to_dryer.sites."), "name": "North"}
    ]
    assert "blank" not in form.data


def test_two_colleagues_who_type_in_the_blank_row_get_a_row_each(world):
    declaration = world.empty()
    forms = [
        Form(world.client(user), declaration, "farm_to_dryer") for user in (world.applicant, world.member("colleague"))
    ]
    for form, name in zip(forms, ("North", "South"), strict=True):
        form.send({f"value:{form.data['blank']}.name": name})
    assert [row["name"] for row in stored(declaration)["farm_to_dryer"]["sites"]] == ["North", "South"]


def test_a_number_that_came_without_a_unit_can_be_given_the_first_in_the_list(world, declaration):
    world.answer(declaration, {f"{MILL}.bran": "95000"})
    form = Form(world.client(), declaration, MILL)
    form.send()
    assert (mill(declaration)["bran"], form.data[f"unit:{MILL}.bran"]) == ("95000", "")
    form.send({f"unit:{MILL}.bran": "kg"})
    assert mill(declaration)["bran"] == {"value": "95000", "unit": "kg"}


def test_a_file_uploaded_again_takes_the_source_given_with_it(world, declaration):
    world.upload(declaration, b"a bill")
    sent = {"upload": SimpleUploadedFile("again.txt", b"a bill"), "source": "The power company"}
    world.client().post(reverse("evidence", args=[declaration.pk]), sent)
    assert list(declaration.evidence.values_list("name", "source")) == [("bill.txt", "The power company")]


def test_a_row_added_on_a_new_page_stays_in_view_while_it_is_filled_in(world):
    declaration = world.draft(changes={f"{MILL}.energy": [{"source": "electricity", "amount": "1 kWh"}] * 25})
    form = Form(world.client(), declaration, MILL, f"?at={POWER}")
    form.client.defaults["HTTP_X_AUTOSAVE"] = "1"
    form.send(action=f"add:{MILL}.energy")
    source = f"value:{MILL}.energy.{mill(declaration)['energy'][25]['id']}.source"
    form.send({source: "kerosene"})
    assert form.data[source] == "kerosene"


def test_a_process_left_on_its_defaults_is_neither_called_complete_nor_skipped(world):
    listed = outline.outline(world.snapshot(world.draft("glass-container", {"reuse": {}})))
    position = [task.name for task in listed.tasks].index("reuse")
    following = listed.after(listed.tasks[position - 1].name)
    assert (following.name, following.status) == ("reuse", "default")


def test_the_name_of_an_own_factor_stays_text_in_a_list(world, declaration):
    own = {"id": "a", "name": "</select><b>", "co2e": "1 kg", "per": "kg"}
    world.answer(declaration, {"own_factors": [own]})
    assert (
        '<option value="own.a">&lt;/select&gt;&lt;b&gt;</option>' in Form(world.client(), declaration, "package").text
    )


def test_an_own_factor_names_what_it_replaces_and_opens_its_evidence(world, declaration):
    own = {"id": "a", "name": "My resin", "replaces": "material.ldpe", "co2e": "1 kg", "per": "kg"}
    world.answer(declaration, {"own_factors": [own]})
    replaced = world.factor_set.factors["material.ldpe"].name or "material.ldpe"
    form = Form(world.client(), declaration, "own_factors")
    assert f'<option value="material.ldpe" selected>{replaced}</option>' in form.text
    assert '<details id="evidence:own_factors.a" open>' in form.text
    check = world.client().get(reverse("check", args=[declaration.pk])).text
    assert f"in place of</dt><dd>{replaced}</dd>" in check


def test_a_form_opened_from_the_check_leads_back_to_it(world):
    declaration, client = world.draft(changes={f"{MILL}.milled": ""}), world.client()
    check, mill = reverse("check", args=[declaration.pk]), reverse("form", args=[declaration.pk, MILL])
    page = client.get(check).text
    assert f'href="{mill}?checking"' in page
    assert f'href="{mill}?at={MILL}.milled&amp;checking#{MILL}.milled"' in page
    assert client.post(f"{mill}?checking", {"action": "continue"}).url == check
    assert client.post(mill, {"action": "continue"}).url != check
