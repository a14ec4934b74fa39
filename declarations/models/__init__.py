from declarations.models.audit import AuditEntry, ProgrammeEntry
from declarations.models.checksum import Checksum
from declarations.models.company import CompanyEntry, Invitation
from declarations.models.declaration import Calculation, Declaration, Draft, Evidence, Purpose
from declarations.models.finding import Acceptance, Finding, Reply, Verdict
from declarations.models.mail import Mail
from declarations.models.organisation import Membership, Organisation
from declarations.models.programme import Mark, Programme, VerifierApplication
from declarations.models.revision import FactorUse, Revision, Verification, Vote
from declarations.models.supply import Supply

__all__ = [
    "Acceptance",
    "AuditEntry",
    "Calculation",
    "Checksum",
    "CompanyEntry",
    "Declaration",
    "Draft",
    "Evidence",
    "FactorUse",
    "Finding",
    "Invitation",
    "Mail",
    "Mark",
    "Membership",
    "Organisation",
    "Programme",
    "ProgrammeEntry",
    "Purpose",
    "Reply",
    "Revision",
    "Supply",
    "Verdict",
    "Verification",
    "VerifierApplication",
    "Vote",
]
