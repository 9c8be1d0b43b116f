"""Sessions, and the brake on guessing. Both live in memory, so a restart signs everyone out."""

from __future__ import annotations

import hmac
import math
import secrets
from collections.abc import Hashable
from dataclasses import dataclass, field
from threading import Lock
from time import time

from bazbin.web.accounts import Account, Accounts, login_key
from bazbin.web.refusals import Refusal

_IDLE, _LIFE = 4 * 3600, 14 * 3600  # seconds
_FREE_TRIES = {"login": 5, "address": 20}
_FIRST_WAIT, _LONGEST_WAIT, _FORGOTTEN = 30, 900, 3600  # seconds


@dataclass
class Session:
    login: str
    password_hash: str  # so that it ends with the password
    started: float
    used: float
    token: str = field(default_factory=lambda: secrets.token_urlsafe(32))  # against forged requests

    @property
    def alive(self) -> bool:
        return time() < min(self.used + _IDLE, self.started + _LIFE)


class Brake:
    """After a few wrong passwords for one login, or from one address, each further try must wait twice as long."""

    def __init__(self) -> None:
        self._failures: dict[tuple[str, Hashable], tuple[int, float]] = {}

    def wait(self, login: str, address: str) -> int:
        """In seconds."""
        self._failures = {key: own for key, own in self._failures.items() if time() < own[1] + _FORGOTTEN}
        ends = [time()]
        for key in (("login", login), ("address", address)):
            count, last = self._failures.get(key, (0, 0.0))
            if (over := count - _FREE_TRIES[key[0]]) >= 0:
                ends.append(last + min(_FIRST_WAIT * 2 ** min(over, 10), _LONGEST_WAIT))
        return math.ceil(max(ends) - ends[0])

    def failed(self, login: str, address: str) -> None:
        for key in (("login", login), ("address", address)):
            self._failures[key] = self._failures.get(key, (0, 0.0))[0] + 1, time()

    def passed(self, login: str) -> None:
        self._failures.pop(("login", login), None)


class Sessions:
    def __init__(self, accounts: Accounts) -> None:
        self.accounts, self._brake, self._secret = accounts, Brake(), secrets.token_bytes(32)
        self._sessions: dict[bytes, Session] = {}
        self._proven: dict[str, bytes] = {}  # so that a program's every request does not cost a hashing
        self._listing, self._trying = Lock(), Lock()

    def verified(self, login: str, password: str, address: str) -> Account:
        """One at a time, so that guesses sent together are counted like any others."""
        login = login_key(login[:100])
        with self._trying:
            if wait := self._brake.wait(login, address):
                refusal = Refusal(429, "accounts.wait", seconds=wait)
                refusal.headers = {"Retry-After": str(wait)}
                raise refusal
            account = self.accounts.listed().get(login)
            proof = self._digest(f"{account and account.password_hash} {password}")
            if not hmac.compare_digest(self._proven.get(login, b""), proof):
                account = self.accounts.verified(login, password)
            if account is None:
                self._brake.failed(login, address)
                raise Refusal(401, "accounts.wrong")
            self._brake.passed(login)
            self._proven[login] = proof
            return account

    def start(self, account: Account) -> tuple[str, Session]:
        """The cookie's value, and its session."""
        cookie, session = secrets.token_urlsafe(32), Session(account.login, account.password_hash, time(), time())
        with self._listing:
            self._sessions = {key: own for key, own in self._sessions.items() if own.alive}
            self._sessions[self._digest(cookie)] = session
        return cookie, session

    def resumed(self, cookie: str, accounts: dict[str, Account]) -> tuple[Account, Session] | None:
        session = self._sessions.get(self._digest(cookie))
        account = accounts.get(session.login) if session and session.alive else None
        if not (session and account and account.password_hash == session.password_hash):
            return None
        session.used = time()
        return account, session

    def end(self, cookie: str) -> None:
        with self._listing:
            self._sessions.pop(self._digest(cookie), None)

    def _digest(self, text: str) -> bytes:
        return hmac.digest(self._secret, text.encode(errors="replace"), "sha256")
