"""Members who only renamed, reopened, published or the like were not counted as editors. The trail names them."""

from typing import Any

from django.db import migrations
from django.db.models import Exists, OuterRef, Q

_BY_MEMBERS = (
    Q(action__startswith="draft.")
    | Q(action__startswith="evidence.")
    | Q(action__in=["declaration.started", "declaration.renamed", "finding.answered", "revision.submitted"])
    | Q(action__in=["declaration.factor_proposed", "declaration.factor_withdrawn", "verification.published"])
)


def _involve(apps: Any, _schema_editor: Any) -> None:
    def model(name: str) -> Any:
        return apps.get_model("declarations", name)

    # The secretariat withdraws too. A former member has joined or invited someone, so the company's history has them.
    company = {"organisation": OuterRef("declaration__organisation")}
    is_member = Exists(model("Membership").objects.filter(user=OuterRef("actor"), **company))
    history = model("CompanyEntry").objects.exclude(action="invitation.declined")
    was_member = Exists(history.filter(actor=OuterRef("actor"), **company))
    withdrew = Q(action="verification.withdrawn") & (is_member | was_member)
    entries = model("AuditEntry").objects.filter(_BY_MEMBERS | withdrew, actor__isnull=False)
    acted = entries.order_by().values_list("declaration", "actor").distinct()
    editor = model("Declaration").editors.through
    editor.objects.bulk_create(
        (editor(declaration_id=declaration, user_id=user) for declaration, user in acted),
        batch_size=500,
        ignore_conflicts=True,
    )


class Migration(migrations.Migration):
    dependencies = [("declarations", "0001_initial")]

    operations = [migrations.RunPython(_involve, migrations.RunPython.noop)]
