"""A private certificate authority, for servers on loopback."""

import ssl
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat


class Authority:
    def __init__(self, folder):
        self.file, self.key = folder / "authority.pem", ec.generate_private_key(ec.SECP256R1())
        signs_certificates = x509.KeyUsage(*[False] * 5, True, *[False] * 3)
        self.file.write_bytes(self.sign("Authority", self.key, x509.BasicConstraints(True, None), signs_certificates))

    def sign(self, name, key, *extensions):
        now, day = datetime.now(UTC), timedelta(1)
        issuer, subject = (x509.Name.from_rfc4514_string(f"CN={it}") for it in ("Authority", name))
        builder = x509.CertificateBuilder(issuer, subject, key.public_key(), x509.random_serial_number())
        for extension in (
            x509.SubjectKeyIdentifier.from_public_key(key.public_key()),
            x509.AuthorityKeyIdentifier.from_issuer_public_key(self.key.public_key()),
            *extensions,
        ):
            builder = builder.add_extension(extension, isinstance(extension, x509.BasicConstraints))
        builder = builder.not_valid_before(now - day).not_valid_after(now + day)
        return builder.sign(self.key, SHA256()).public_bytes(Encoding.PEM)

    def issue(self, address):
        """A file with a server's certificate and its key."""
        key, file = ec.generate_private_key(ec.SECP256R1()), self.file.with_name(f"{address}.pem")
        certificate = self.sign("Server", key, x509.SubjectAlternativeName([x509.IPAddress(ip_address(address))]))
        file.write_bytes(certificate + key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
        return file

    def server_context(self, address):
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(self.issue(address))
        return context
