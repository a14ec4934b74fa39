from django.apps import AppConfig


class _SpreadsheetsConfig(AppConfig):
    name = "declarations.editing.spreadsheets"
    label = "workbook"  # which its table and migrations carry
