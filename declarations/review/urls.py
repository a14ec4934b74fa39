from django.urls import include, path

from declarations.review import assignment_views, panel_views, queue, record_views

revision = [
    path("assignment/", assignment_views.assignment, name="assignment"),
    path("assignment/assign/", assignment_views.assign, name="assign"),
    path("assignment/confirm/", assignment_views.confirm, name="confirm-assignment"),
    path("assignment/decline/", assignment_views.decline, name="decline-assignment"),
    path("reject/", assignment_views.reject, name="reject"),
    path("panel/", panel_views.summary, name="panel-summary"),
    path("panel/stand-aside/", panel_views.stand_aside, name="stand-aside"),
    path("panel/close/", panel_views.close_vote, name="close-vote"),
    path("history/", record_views.timeline, name="timeline"),
    path("withdraw/", record_views.withdraw, name="withdraw"),
]

urlpatterns = [
    path("", queue.queue, name="queue"),
    path("verifications/", queue.verifications, name="verifications"),
    path("<uuid:pk>/<int:number>/", include(revision)),
    path("", include("declarations.review.verifying.urls")),
]
