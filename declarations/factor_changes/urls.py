from django.urls import path

from declarations.factor_changes import proposal_views, views

urlpatterns = [
    path("factors/draft/impact/", views.impact_report, name="factor-impact"),
    path("factors/draft/impact.csv", views.download, {"kind": "csv"}, name="factor-impact-csv"),
    path("factors/draft/impact.xlsx", views.download, {"kind": "xlsx"}, name="factor-impact-xlsx"),
    path("factors/threshold/", views.threshold, name="factor-threshold"),
    path("factors/uses/<path:key>", views.uses, name="factor-uses"),
    path("factors/proposals/", proposal_views.proposal_list, name="factor-proposals"),
    path("factors/proposals/<int:pk>/", proposal_views.proposal, name="factor-proposal"),
    path("declarations/<uuid:pk>/revisions/<int:number>/own-factors/", proposal_views.own_factors, name="own-factors"),
]
