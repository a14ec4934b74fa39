from django.urls import include, path

from declarations.editing.analysis import compare_views, views

# These exist for the draft and for each revision, under one name.
pages = [
    path("analysis/", views.analysis, name="analysis"),
    path("flow-chart.svg", views.flow_chart_file, name="flow-chart"),
    path("copy/", views.copy, name="copy"),
    path("compare/", compare_views.compare, name="compare"),
]

urlpatterns = [
    path("compare/", compare_views.compare, name="compare"),
    path("declarations/<uuid:pk>/", include(pages)),
    path("declarations/<uuid:pk>/revisions/<int:number>/", include(pages)),
]
