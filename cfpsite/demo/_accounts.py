"""The demo's sign-ins: one for each role, all with the same password."""

from allauth.account.models import EmailAddress
from django.contrib.auth.hashers import make_password
from django.utils.crypto import salted_hmac

from cfpsite.models import User
from cfpsite.operations.production import DEMO_DOMAIN, demo_accounts
from factors.common.roles import Role

APPLICANT = "applicant"
DOMAIN = DEMO_DOMAIN
ACCOUNTS = {
    APPLICANT: "Applicant at the Example companies",
    Role.SECRETARIAT: "Programme secretariat",
    Role.VERIFIER: "Verifier at Example Assurance",
    Role.PANEL: "Panel member",
    Role.ADMINISTRATOR: "Programme administrator",
}


def address(role: str, domain: str = DOMAIN) -> str:
    return f"{role}@{domain}"


def password() -> str:
    # From this installation's secret key, so that no two demos share one.
    return salted_hmac("cfpsite.demo", "password", algorithm="sha256").hexdigest()[:12]


def create_accounts(names: dict[str, str], domain: str, shared_password: str) -> dict[str, User]:
    users, hashed = {}, make_password(shared_password)  # once, since hashing is slow by design
    for role, name in names.items():
        user = users[role] = User.objects.create(email=address(role, domain), name=name, password=hashed)
        EmailAddress.objects.create(user=user, email=user.email, verified=True, primary=True)
        if isinstance(role, Role):
            user.groups.add(role.group)
    return users


def is_demo() -> bool:
    """Anyone could sign up under the demo's domain, but not give that account a role."""
    return demo_accounts().filter(groups__isnull=False).exists()
