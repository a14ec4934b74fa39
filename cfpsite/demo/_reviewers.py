"""What the demo's secretariat, verifier and panel do, with the same actions as the pages."""

from dataclasses import dataclass

from cfpsite.models import User
from declarations.models import Revision, Verdict, Verification
from declarations.review import assigning, voting
from declarations.review.verifying import actions as verifying
from declarations.review.verifying.checklist import dossier_of


@dataclass
class Reviewers:
    secretariat: User
    verifier: User
    panel: User

    def take_on(self, revision: Revision) -> None:
        assigning.assign(self.secretariat, revision, self.verifier)
        assigning.confirm(self.verifier, revision)

    def send_back(self, revision: Revision, place: str, finding: str) -> None:
        self.take_on(revision)
        verifying.raise_finding(self.verifier, revision, place, finding)
        verifying.send_back(self.verifier, revision, "One figure needs its evidence.")

    def recommend(self, revision: Revision) -> None:
        self.take_on(revision)
        dossier = dossier_of(revision)
        verifying.accept(self.verifier, revision, dossier.items)
        for key in dossier.points:
            verifying.give_verdict(self.verifier, revision, key, Verdict.Outcome.SATISFIED)
        verifying.recommend(self.verifier, revision, "The data agree with the evidence.")

    def approve(self, revision: Revision) -> Verification:
        statements = voting.additional_statements(revision)
        reason = "The review is complete, and the label's wording is fair."
        verification = voting.vote(self.panel, revision, "approve", reason, statements=statements)
        assert verification is not None  # the quorum of a new programme is one
        return verification
