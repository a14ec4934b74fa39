"""Settings, read from the environment (see docs/configuration.md). Importing them writes nothing."""

import os
from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from django.utils.functional import SimpleLazyObject

from cfpsite import data_folder, environment
from cfpsite.operations import logs

PACKAGE_DIR = Path(__file__).resolve().parent
DATA_DIR = data_folder.location()

# Site

DEBUG = environment.switch("CFP_DEBUG")
# Lazy, so that commands which sign nothing need no data folder.
SECRET_KEY = os.environ.get("CFP_SECRET_KEY", "") or SimpleLazyObject(lambda: data_folder.secret_key(DATA_DIR))

SITE_URL = environment.site_url("CFP_SITE_URL", "http://127.0.0.1:8000")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", urlsplit(SITE_URL).hostname or "localhost"]
BEHIND_HTTPS_PROXY = SITE_URL.startswith("https://")
if BEHIND_HTTPS_PROXY:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
    ALLAUTH_TRUSTED_PROXY_COUNT = 1

PRODUCTION = environment.switch("CFP_PRODUCTION", BEHIND_HTTPS_PROXY)  # see production.py
if PRODUCTION:
    SECURE_SSL_REDIRECT = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]  # asked from beside the server, without the proxy
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

ROOT_URLCONF = "cfpsite.urls"
WSGI_APPLICATION = "cfpsite.wsgi.application"

INSTALLED_APPS = [
    "cfpsite",
    "declarations",
    "declarations.documents",
    "declarations.factor_changes",
    "declarations.editing.spreadsheets",
    "declarations.exchange.api",
    "declarations.exchange.pact",
    "declarations.exchange.supplies",
    "declarations.registry",
    "pcrs",
    "factors",
    "factors.importing",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "django_htmx",
    "drf_spectacular_sidecar",
    "oauth2_provider",
    "rest_framework",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
]

MIDDLEWARE = [
    "cfpsite.middleware._no_body_after_head",
    "cfpsite.operations.logs.log_requests",
    "django.middleware.security.SecurityMiddleware",
    "cfpsite.middleware.content_security_policy",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "factors.common._direction_marks.drop_marks",  # below the one that sets Content-Length
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "cfpsite.middleware.user_language",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "cfpsite.operations.limits.request_limits",
    "cfpsite.middleware.user_roles",
    "cfpsite.accounts.second_factor_for_staff",
    "allauth.account.middleware.AccountMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "declarations.pages._RefusalMiddleware",
]

LOGGING = logs.configuration(production=PRODUCTION)

# Pages

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        # The wheel carries the templates inside this package, where APP_DIRS finds them; a checkout, beside it.
        "DIRS": [] if (PACKAGE_DIR / "templates").is_dir() else [PACKAGE_DIR.parent / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.i18n",
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "declarations.pages.site",
            ],
            "builtins": ["django.templatetags.i18n", "factors.templatetags.figures"],
        },
    },
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000  # a site's page has three for each answer
DATA_UPLOAD_MAX_NUMBER_FILES = 500
REQUESTS_PER_MINUTE = environment.count("CFP_REQUESTS_PER_MINUTE", 1200)  # for each caller; 0 for no limit
DOWNLOADS_PER_MINUTE = environment.count("CFP_DOWNLOADS_PER_MINUTE", 60)

STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True  # straight from the packages, with no collectstatic step

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("ja", "日本語")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 60 * 60
LOCALE_PATHS = [PACKAGE_DIR / "locale"]
TIME_ZONE = environment.time_zone("TIME_ZONE")

# Data

_EMBEDDED: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "db.sqlite3"}
DATABASES = {"default": environment.database("DATABASE_URL") or _EMBEDDED}

if DATABASES["default"]["ENGINE"] == "django.db.backends.sqlite3":
    DATABASES["default"]["OPTIONS"] = {
        # A deferred transaction that turns out to write fails at once with "database is locked"; this one waits.
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    # Each thread keeps a connection. A pool would hold requests while the database is down, and back off after it.
    DATABASES["default"] |= {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
    CELERY_DB_REUSE_MAX = 1000  # jobs; by itself, Celery has PostgreSQL start a process for each

DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# No address serves this folder: a view checks who asks, then streams the file.
MEDIA_ROOT = DATA_DIR / "files"
STORAGES = {
    "default": {"BACKEND": "cfpsite.operations.storage.WholeFileStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

# Accounts and mail

AUTH_USER_MODEL = "cfpsite.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/declarations/"

ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*", "password2*"]
ACCOUNT_SIGNUP_FORM_CLASS = "cfpsite.signup.SignupForm"
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_ADAPTER = "cfpsite.accounts.AccountAdapter"
ACCOUNT_EMAIL_NOTIFICATIONS = True  # of a changed password, address or second factor
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False  # or anyone could have us write to any address
ACCOUNT_REAUTHENTICATION_REQUIRED = True  # before an address is changed
ACCOUNT_MAX_EMAIL_ADDRESSES = 5
PASSWORD_RESET_TIMEOUT = 3 * 60 * 60

MFA_ADAPTER = "cfpsite.accounts.SecondFactorAdapter"
MFA_TOTP_TOLERANCE = 1  # for a clock that is half a minute out
REQUIRE_STAFF_TOTP = environment.switch("CFP_REQUIRE_STAFF_TOTP")

DEFAULT_FROM_EMAIL = os.environ.get("CFP_FROM_EMAIL", "") or f"cfpsite@{urlsplit(SITE_URL).hostname}"
if _mail_server := environment.mail_server("EMAIL_URL"):
    globals().update(_mail_server)
    EMAIL_TIMEOUT = 20
    ACCOUNT_EMAIL_VERIFICATION = "mandatory"
else:
    EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
    EMAIL_FILE_PATH = DATA_DIR / "mail"
    ACCOUNT_EMAIL_VERIFICATION = "optional"  # nobody would receive the link
    MFA_ALLOW_UNVERIFIED_EMAIL = True

# REST API. The rates are requests a minute: for a company or a reviewer, and for an address with no token.

API_RATE = environment.count("CFP_API_RATE", 600)
API_PUBLIC_RATE = environment.count("CFP_API_PUBLIC_RATE", 120)
REST_FRAMEWORK = {
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "NUM_PROXIES": int(BEHIND_HTTPS_PROXY),  # or anyone could choose their address in X-Forwarded-For
}

# PACT. The toolkit only issues tokens. Its backend and middleware stay out, so that a token signs nobody in.

OAUTH2_PROVIDER_APPLICATION_MODEL = "oauth2_provider.Application"  # migrations that point at it need the name
OAUTH2_PROVIDER = {
    "SCOPES": {"pact": "Read footprints and send events"},
    "ACCESS_TOKEN_EXPIRE_SECONDS": 3600,
    "CLIENT_SECRET_GENERATOR_LENGTH": 48,
    "ALLOWED_REDIRECT_URI_SCHEMES": ["https"],
    "REFRESH_TOKEN_REUSE_PROTECTION": True,
    **{
        f"COMPLIANT_BCP_RFC9700_{rule}": True
        for rule in (
            "TOKEN_STORAGE",  # as hashes
            "ACCESS_TOKEN_TRANSPORT",
            "AUTHZ_RESPONSE_ISS",
            "IMPLICIT_GRANT",
            "PASSWORD_GRANT",
            "PKCE_METHOD",
        )
    },
}

# Jobs

# How long a worker may be silent before it is presumed dead.
JOB_PATIENCE = timedelta(seconds=max(environment.count("CFP_JOB_PATIENCE", 60), 5))

REDIS_URL = environment.redis_url("REDIS_URL")
REDIS_TIMEOUTS = {"socket_connect_timeout": 2, "socket_timeout": 2}
if REDIS_URL:
    CELERY_BROKER_URL = REDIS_URL
    # A request must not wait for a broker that is down: the job's row is found again later.
    CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, float] = {"max_retries": 0, **REDIS_TIMEOUTS}
    # Sign-in rate limits are counted in the cache, which all web processes must share.
    CACHES = {
        "default": {
            "BACKEND": "cfpsite.operations.cache.RedisOrMemoryCache",
            "LOCATION": REDIS_URL,
            "OPTIONS": REDIS_TIMEOUTS,
        }
    }
else:
    # With the default of 300 entries, a busy minute would push out the counts of failed sign-ins.
    CACHES = {
        "default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 100_000}}
    }
    CELERY_BROKER_URL = "memory://localhost"
    CELERY_BROKER_TRANSPORT_OPTIONS = {"polling_interval": 0.05}  # the default delays each job by a second

CELERY_BROKER_CONNECTION_MAX_RETRIES = None  # workers wait for Redis however long it takes
CELERY_TASK_TIME_LIMIT = 3600  # frees a process from a job that hangs
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_RESULT_EXPIRES = None
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 350 * 1024  # KB; a process that a long report has swollen is replaced after it
CELERY_TIMEZONE = TIME_ZONE
CELERY_IMPORTS = [
    "factors.common.jobs",
    "declarations.mail",
    "declarations.exchange.pact.callbacks",
    "declarations.exchange.supplies.notices",
    "declarations.review.deadlines",
    "declarations.factor_changes.tracing",
]
CELERY_BEAT_SCHEDULER = "cfpsite.operations.scheduler:Scheduler"
CELERY_BEAT_SCHEDULE: dict[str, dict[str, Any]] = {
    "recover-jobs": {"task": "factors.jobs.recover_jobs", "schedule": JOB_PATIENCE / 3},
    "trace-drafts": {"task": "declarations.editing.factor_changes.tracing.trace_drafts", "schedule": 120},
    "retry-callbacks": {"task": "declarations.exchange.pact.callbacks.retry_deliveries", "schedule": 60},
    "forget-sessions": {"task": "cfpsite.tasks.forget_sessions", "schedule": 3600},
    "forget-tokens": {"task": "declarations.exchange.pact.callbacks.forget_old_tokens", "schedule": 3600},
    "tell-buyers": {"task": "declarations.exchange.supplies.notices.tell_buyers", "schedule": 900},
    "retry-mail": {"task": "declarations.mail.retry_mail", "schedule": 900},
    "keep-deadlines": {"task": "declarations.review.deadlines.keep_deadlines", "schedule": 900},
}
