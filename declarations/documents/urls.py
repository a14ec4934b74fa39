from django.urls import path

from declarations.documents import views

DRAFT, REVISION = "declarations/<uuid:pk>/", "declarations/<uuid:pk>/revisions/<int:number>/"
FILE = "<slug:name>.<slug:language>.<slug:suffix>"

urlpatterns = [
    *(path(f"{of}documents/", views.previews, name="document-previews") for of in (DRAFT, REVISION)),
    *(path(f"{of}documents/{FILE}", views.preview, name="document-preview") for of in (DRAFT, REVISION)),
    *(path(f"{of}result/calculation.xlsx", views.workbook, name="calculation-workbook") for of in (DRAFT, REVISION)),
    path(f"{REVISION}documents/issued/", views.document_list, name="documents"),
    path(f"registry/<slug:code>/{FILE}", views.document, name="document"),
]
