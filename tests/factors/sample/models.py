"""A job that exists only in the tests."""

import threading

from django.db import connection, models
from django.utils import translation

from factors.common.jobs import Job


class Division(Job):
    divisor = models.IntegerField(default=1)
    sql = models.TextField(blank=True)
    quotient = models.FloatField(null=True)
    runs = models.IntegerField(default=0)
    thread = models.TextField(blank=True)
    language = models.TextField(blank=True)

    def run(self):
        row = Division.objects.filter(pk=self.pk)
        row.update(runs=models.F("runs") + 1, thread=threading.current_thread().name)
        self.report_progress(1, 4)
        if self.sql:
            with connection.cursor() as cursor:
                cursor.execute(self.sql)
        row.update(quotient=12 / self.divisor, language=translation.get_language())
