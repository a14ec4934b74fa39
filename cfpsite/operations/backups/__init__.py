"""Backups of the database and the files, which restore to either kind of database and to any later release."""
