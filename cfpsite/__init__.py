"""The site: settings, addresses, sign-in, the command line and the Celery app."""

import factors.common._aliases  # noqa: F401  (keeps released import paths working)
