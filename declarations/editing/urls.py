from django.urls import URLPattern, URLResolver, include, path

from declarations.editing import evidence_views, finding_views, form_views, result_views, views

# These exist for the draft and for each revision, under one name.
results = [
    path("result/", result_views.result, name="result"),
    path("result/line/", result_views.line, name="line"),
]

revision = [
    *results,
    path("answers/", result_views.answers, name="answers"),
    path("publish/", views.publish, name="publish"),
]

declaration: list[URLPattern | URLResolver] = [
    path("", views.overview, name="declaration"),
    path("rename/", views.rename, name="rename"),
    path("discard/", views.discard, name="discard"),
    path("form/<str:place>/", form_views.form, name="form"),
    path("running-total/", form_views.running_total, name="running-total"),
    path("find-factor/", form_views.find_factor, name="find-factor"),
    path("evidence/", evidence_views.evidence_list, name="evidence"),
    path("evidence/<slug:sha256>/", evidence_views.evidence_file, name="evidence-file"),
    path("evidence/<slug:sha256>/view/", evidence_views.view_evidence, name="view-evidence"),
    path("evidence/<slug:sha256>/describe/", evidence_views.describe_evidence, name="describe-evidence"),
    path("evidence/<slug:sha256>/remove/", evidence_views.remove_evidence, name="remove-evidence"),
    *results,
    path("findings/", finding_views.finding_list, name="findings"),
    path("check/", views.check, name="check"),
    path("submit/", views.submit, name="submit"),
    path("reopen/", views.reopen, name="reopen"),
    path("revisions/<int:number>/", include(revision)),
]

urlpatterns = [
    path("", include("declarations.editing.analysis.urls")),
    path("", include("declarations.editing.versions.urls")),
    path("", include("declarations.editing.spreadsheets.urls")),
    path("declarations/new/", views.start, name="new-declaration"),
    path("declarations/<uuid:pk>/", include(declaration)),
]
