from typing import Any

from django.db import migrations, models

from declarations.models import _checksums

_TABLES = {
    "declarations": [
        *("Acceptance", "CompanyEntry", "Declaration", "Evidence", "Finding", "Mark", "Programme", "Reply"),
        *("Revision", "Supply", "Verdict", "Verification", "VerifierApplication", "Vote"),
    ],
    "documents": ["Document", "Preview"],
    "factors": ["FactorEvent", "FactorSet"],
    "pact": ["CompanyDetails", "ExchangeEntry", "Footprint", "ProductDetails", "ReceivedEvent"],
    "pcrs": ["PcrExamples", "PcrVersion"],
    "registry": ["Entry"],
}


def _add_checksums(apps: Any, _schema_editor: Any) -> None:
    """Of the rows as they stand. For what happened to them before today, `audit` has only the trails."""
    for app, names in _TABLES.items():
        for name in names:
            _checksums.add(apps.get_model(app, name)._base_manager.all(), apps.get_model("declarations", "Checksum"))


class Migration(migrations.Migration):
    dependencies = [
        ("declarations", "0003_evidence_sent_as"),
        ("documents", "0001_initial"),
        ("pact", "0001_initial"),
        ("registry", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="programme",
            name="restored_as_of",
            field=models.DateTimeField(editable=False, null=True),
        ),
        migrations.CreateModel(
            name="Checksum",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("table", models.CharField(max_length=64)),
                ("row", models.CharField(max_length=64)),
                ("digests", models.JSONField()),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("table", "row"), name="one_checksum_per_row")],
            },
        ),
        migrations.RunPython(_add_checksums, migrations.RunPython.noop),
    ]
