from django.urls import include, path

from declarations.companies import dashboard, invitation_views, views

company = [
    path("", views.company, name="company"),
    path("details/", views.details, name="company-details"),
    path("leave/", views.leave, name="leave-company"),
    path("members/<int:membership>/", views.member, name="member"),
    path("members/<int:membership>/remove/", views.remove_member, name="remove-member"),
    path("invite/", views.invite, name="invite"),
    path("invitations/<uuid:invitation>/resend/", views.resend_invitation, name="resend-invitation"),
    path("invitations/<uuid:invitation>/revoke/", views.revoke_invitation, name="revoke-invitation"),
]

urlpatterns = [
    path("declarations/", dashboard.dashboard, name="dashboard"),
    path("companies/", views.companies, name="companies"),
    path("companies/new/", views.new_company, name="new-company"),
    path("companies/<uuid:pk>/", include(company)),
    path("join/<str:token>/", invitation_views.link, name="invitation-link"),
    path("invitations/<uuid:pk>/", invitation_views.invitation, name="invitation"),
    path("invitations/<uuid:pk>/accept/", invitation_views.answer, {"accepts": True}, name="accept-invitation"),
    path("invitations/<uuid:pk>/decline/", invitation_views.answer, {"accepts": False}, name="decline-invitation"),
]
