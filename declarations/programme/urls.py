from django.urls import path

from declarations.programme import views

public = [
    path("about/", views.about, name="about"),
    path("marks/<slug:sha256>/", views.mark, name="mark"),
]

urlpatterns = [
    path("apply/", views.apply, name="apply-to-verify"),
    path("people/", views.people_page, name="people"),
    path("people/applications/<int:pk>/", views.application, name="verifier-application"),
    path("people/<slug:role>/<int:pk>/revoke/", views.revoke, name="revoke-role"),
    path("settings/", views.settings_page, name="programme-settings"),
    path("record/", views.programme_record, name="programme-record"),
]
