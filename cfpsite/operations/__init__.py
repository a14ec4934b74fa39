"""Keeping a site running: backups, health, limits, logs, the embedded worker and the production checks."""
