"""The demo's companies and declarations: a published one under each PCR, and one waiting for each role."""

from collections.abc import Mapping
from typing import Any

from cfpsite.demo._accounts import ACCOUNTS, APPLICANT, DOMAIN, create_accounts, password
from cfpsite.demo._applicant import Applicant, last_fiscal_year
from cfpsite.demo._reviewers import Reviewers
from declarations.exchange.supplies import actions as supplies
from declarations.models import Declaration, Organisation, Verification
from declarations.programme import people
from declarations.services import submission
from factors.common.roles import Role

# The tour names these.
DRAFT = "New-crop rice, 5 kg"
SUBMITTED = "Milled rice by mail order, 5 kg"
WITH_MISTAKES = "Premium milled rice, 5 kg"
RECOMMENDED = "Wash-free rice, 5 kg"

# docs/demo.md lists the mistakes. No check of the PCR stops them: only the evidence shows them.
WRONG_ANSWERS = {
    "farms.sites.2.area": "3.0 ha",
    "farms.sites.1.fertilisers.1.nitrogen": "10 %",
    "mills.sites.1.energy.1.amount": "25000 kWh",
}
LEFT_OUT = "farms.sites.2.pesticides.1"


def create_declarations() -> None:
    users = create_accounts({**ACCOUNTS, "candidate": "Assessor at Example Consulting"}, DOMAIN, password())
    applicant = Applicant(users[APPLICANT])
    reviewers = Reviewers(users[Role.SECRETARIAT], users[Role.VERIFIER], users[Role.PANEL])
    foods = applicant.found_company("Example Foods Co., Ltd.", "1 Example Street, Tokyo")
    _publish_one_of_each(applicant, reviewers, foods)
    _leave_work_for_each_role(applicant, reviewers, foods)
    experience = "Five years of life cycle assessment of food, in this demo."
    people.apply(users["candidate"], "Example Consulting", experience)


def _publish_one_of_each(applicant: Applicant, reviewers: Reviewers, foods: Organisation) -> None:
    def publish(declaration: Declaration, changes: Mapping[str, Any] | None = None) -> Verification:
        applicant.answer(declaration, changes or {})
        applicant.attach_evidence(declaration)
        revision = applicant.submit(declaration)
        reviewers.recommend(revision)
        verification = reviewers.approve(revision)
        submission.publish(applicant.user, verification)
        return verification

    glassworks = applicant.found_company("Example Glass Works Co., Ltd.", "2 Example Street, Osaka")
    maker = {f"product.sheet.{name}": getattr(glassworks, name) for name in ("department", "address")}
    glass = publish(applicant.start(glassworks, "glass-container"), maker | {"product.sheet.company": glassworks.name})

    # Its bottle is the glass declaration, as the registry has it.
    drink = applicant.start(foods, "general-product", "Sports drink in a glass bottle, 500 mL")
    bottle = supplies.take_published(applicant.user, drink, glass.code)
    row = {"factor": bottle.key, "amount": f"{bottle.offer.mass} kg", "delivered_by": "supplier"}
    row |= {"name": "Bottle with its cap and label", "moulding": "", "transport": ""}
    publish(drink, {f"packaging.components.1.{name}": value for name, value in row.items()})

    utility, year = (
        applicant.found_company("Example Electric Power Co., Inc.", "3 Example Street, Sendai"),
        last_fiscal_year(),
    )
    power = applicant.start(utility, "grid-electricity", f"Grid electricity, fiscal year {year}")
    publish(power, {"product.fiscal_year": str(year)})

    sawmill = applicant.found_company("Example Timber Co., Ltd.", "4 Example Street, Shizuoka")
    logs = {f"making.steps.1.sites.1.logs.{row}.name": f"Cedar logs from forest {row}" for row in (1, 2, 3)}
    publish(applicant.start(sawmill, "wood"), logs)

    publish(applicant.start(foods, "potato-chips"))
    publish(applicant.start(foods, "rice"))


def _leave_work_for_each_role(applicant: Applicant, reviewers: Reviewers, foods: Organisation) -> None:
    def rice(name: str, **product: str) -> Declaration:
        declaration = applicant.start(foods, "rice", name)
        applicant.answer(declaration, {f"product.{question}": value for question, value in product.items()})
        applicant.attach_evidence(declaration)
        return declaration

    reviewers.recommend(applicant.submit(rice(RECOMMENDED, wash_free="yes")))

    mistaken = rice(WITH_MISTAKES)
    applicant.answer(mistaken, WRONG_ANSWERS)
    applicant.leave_out(mistaken, LEFT_OUT)
    reviewers.take_on(applicant.submit(mistaken))

    applicant.submit(rice(SUBMITTED, sold_in_stores="no", gwp="AR6"))

    gift, power = rice("Milled rice for gifts, 5 kg"), "mills.sites.1.energy.1"
    applicant.answer(gift, {f"{power}.evidence": []})
    reviewers.send_back(applicant.submit(gift), power, "Please attach the mill's electricity bills for the year.")

    draft = rice(DRAFT)
    applicant.answer(draft, {"product.wash_free": ""})
    applicant.look_over(draft)
