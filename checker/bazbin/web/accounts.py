"""Who may sign in. The file is read afresh each time, since `bazbin account` may change it while the server runs."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Literal

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from bazbin.errors import refusal
from bazbin.model.spelling import plain
from bazbin.render.voice import printable
from bazbin.saving import sole_writer
from bazbin.web.history import Visitor, recorded
from bazbin.web.store import Store, Stored

Role = Literal["reviewer", "read-only"]
ROLES: tuple[Role, ...] = ("reviewer", "read-only")
SHORTEST, LONGEST, _LONGEST_NAME = 10, 200, 60
_LOGIN = re.compile(r"\w[\w.@-]{0,39}")
HASHER = PasswordHasher()  # Argon2id, with the library's own costs


class Account(Stored):
    login: str
    name: str
    role: Role
    password_hash: str

    def to_dict(self) -> dict[str, str]:
        return {"login": self.login, "name": self.name, "role": self.role}


class _File(Stored):
    accounts: list[Account]


def login_key(login: str) -> str:
    return plain(login).casefold()


def _typed(password: str) -> bytes:
    """The same whichever way a keyboard composes its letters."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


class Accounts:
    def __init__(self, store: Store) -> None:
        self.store, self.path = store, store.root / "accounts.json"

    def listed(self) -> dict[str, Account]:
        """A damaged file is an error, and never a server without accounts."""
        file = self.store.read(self.path, _File)
        return {account.login: account for account in file.accounts} if file else {}

    def verified(self, login: str, password: str) -> Account | None:
        """An unknown login takes as long as a known one."""
        account = self.listed().get(login_key(login))
        try:
            HASHER.verify(account.password_hash if account else self._decoy, _typed(password))
        except (VerificationError, InvalidHashError):
            return None
        return account

    def add(self, login: str, name: str, role: Role, password: str, by: Visitor) -> Account:
        login, name = login_key(login), " ".join(printable(name).encode(errors="replace").decode().split())
        if not _LOGIN.fullmatch(login):
            raise refusal(None, "accounts.bad_login")
        if not plain(name) or len(name) > _LONGEST_NAME:
            raise refusal(None, "accounts.bad_name", most=_LONGEST_NAME)
        account = Account(login=login, name=name, role=role, password_hash=_hashed(password, login))
        with self._changing(by, "account_added", account) as accounts:
            if accounts and by.address and not by.login:  # another first account was made meanwhile
                raise refusal(None, "accounts.sign_in_needed")
            if login in accounts or login_key(name) in {login_key(other.name) for other in accounts.values()}:
                raise refusal(None, "accounts.taken")
            if not accounts and role != "reviewer":
                raise refusal(None, "accounts.first_is_reviewer")
            accounts[login] = account
        return account

    def set_password(self, login: str, password: str, by: Visitor) -> Account:
        account = self._named(login)
        account.password_hash = _hashed(password, account.login)
        with self._changing(by, "password_changed", account) as accounts:
            self._named(login)
            accounts[account.login] = account
        return account

    def remove(self, login: str, by: Visitor) -> None:
        """Only the command line can remove the last reviewer, and so open the server again."""
        account = self._named(login)
        with self._changing(by, "account_removed", account) as accounts:
            accounts.pop(account.login, None)
            if (accounts or by.address) and all(other.role != "reviewer" for other in accounts.values()):
                raise refusal(None, "accounts.last_reviewer")

    def _named(self, login: str) -> Account:
        if (account := self.listed().get(login_key(login))) is None:
            raise refusal(None, "accounts.none_such", login=login)
        return account

    @contextmanager
    def _changing(self, by: Visitor, action: str, account: Account) -> Iterator[dict[str, Account]]:
        with self.store.naming(self.path), sole_writer(self.path), recorded(self.store, None, self.path, by) as note:
            accounts = self.listed()
            yield accounts
            self.store.write(self.path, _File(accounts=list(accounts.values())))
            self.path.chmod(0o600)
            note(action, **account.to_dict())

    @cached_property
    def _decoy(self) -> str:
        return HASHER.hash(b"")


def _hashed(password: str, login: str) -> str:
    if not SHORTEST <= len(password) <= LONGEST or len(set(password)) < 4 or login_key(password) == login:
        raise refusal(None, "accounts.weak", least=SHORTEST, most=LONGEST)
    return HASHER.hash(_typed(password))
