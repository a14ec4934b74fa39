from django.urls import URLPattern, URLResolver, include, path

from pcrs import publishing_views, views

# These exist for the current version and for each numbered one, under one name.
pages = [
    path("", views.pcr, name="pcr"),
    path("collect/", views.collection, name="collection-list"),
    path("versions/", views.versions, name="pcr-versions"),
]

version = [
    *pages,
    path("retire/", publishing_views.retire, name="retire-pcr"),
    path("download/", publishing_views.download, name="download-pcr"),
]

upload = [
    path("", publishing_views.upload, name="pcr-upload"),
    path("page/", publishing_views.upload_page, name="preview-pcr-page"),
    path("check/", publishing_views.check_again, name="check-pcr-again"),
    path("publish/", publishing_views.publish, name="publish-pcr"),
]

urlpatterns: list[URLPattern | URLResolver] = [
    path("", views.pcr_list, name="pcrs"),
    # A PCR's id starts with a letter, so none can hide these.
    path("-/manage/", publishing_views.manage, name="manage-pcrs"),
    path("-/uploads/<int:pk>/", include(upload)),
    path("<slug:slug>/", include(pages)),
    path("<slug:slug>/<int:number>/", include(version)),
]
