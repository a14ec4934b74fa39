"""Answers, ledgers and suppliers' offers as plain data. Nothing here uses the database."""
