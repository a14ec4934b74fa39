from django.db import models


class Checksum(models.Model):
    """What one row held when the site last wrote it. See `declarations.models._checksums`."""

    table = models.CharField(max_length=64)
    row = models.CharField(max_length=64)  # its primary key
    digests = models.JSONField()  # by column

    class Meta:
        constraints = [models.UniqueConstraint(fields=["table", "row"], name="one_checksum_per_row")]

    def __str__(self) -> str:
        return f"{self.table} {self.row}"
