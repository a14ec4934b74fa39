"""The site's addresses."""

from django.contrib import admin
from django.urls import include, path

from cfpsite.demo.views import home
from cfpsite.operations import health, job_views
from declarations.programme import urls as programme_urls
from pcrs import factor_review

handler400 = "cfpsite.operations.limits.bad_request"
handler500 = "cfpsite.operations.outages.server_error"

urlpatterns = [
    path("", home, name="home"),
    path("", include("declarations.companies.urls")),
    path("", include("declarations.factor_changes.urls")),
    path("", include("declarations.editing.urls")),
    path("", include("declarations.documents.urls")),
    path("", include(programme_urls.public)),
    path("", include("declarations.exchange.api.urls")),
    path("", include("declarations.exchange.pact.urls")),
    path("", include("declarations.exchange.supplies.urls")),
    path("review/", include("declarations.review.urls")),
    path("review/", include(programme_urls)),
    path("registry/", include("declarations.registry.urls")),
    path("pcrs/", include("pcrs.urls")),
    path("factors/draft/publish/", factor_review.review, name="publish-factors"),
    path("factors/import/", include("factors.importing.urls")),
    path("factors/", include("factors.urls")),
    path("accounts/", include("allauth.urls")),
    path("healthz", health.healthz, name="health"),
    path("jobs/", job_views.jobs, name="jobs"),
    path("admin/", admin.site.urls),
    path("i18n/", include("django.conf.urls.i18n")),
]
