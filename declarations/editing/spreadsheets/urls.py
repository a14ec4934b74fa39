from django.urls import include, path

from declarations.editing.spreadsheets import views

spreadsheets = [
    path("", views.workbook, name="workbook"),
    path("workbook.xlsx", views.download_workbook, name="workbook-download"),
    path("tables/<str:place>/", views.table, name="table-import"),
    path("tables/<str:place>/table.xlsx", views.download_table, {"extension": "xlsx"}, name="table-xlsx"),
    path("tables/<str:place>/table.csv", views.download_table, {"extension": "csv"}, name="table-csv"),
    path("tables/<str:place>/paste/", views.paste, name="paste"),
    path("imports/<uuid:job_id>/", views.preview, name="import"),
]

urlpatterns = [path("declarations/<uuid:pk>/spreadsheets/", include(spreadsheets))]
