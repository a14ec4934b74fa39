"""Encrypts secrets that must be read again, and so cannot be hashed, with the secret key, which no backup holds."""

import base64

from cryptography.fernet import Fernet
from django.conf import settings
from django.utils.crypto import salted_hmac


def encrypt(secret: str, purpose: str) -> str:
    return _cipher(purpose).encrypt(secret.encode()).decode()


def decrypt(sealed: str, purpose: str) -> str:
    """Raises InvalidToken if it was encrypted under another secret key."""
    return _cipher(purpose).decrypt(sealed).decode()


def _cipher(purpose: str) -> Fernet:
    key = salted_hmac(purpose, "key", str(settings.SECRET_KEY), algorithm="sha256").digest()
    return Fernet(base64.urlsafe_b64encode(key))
