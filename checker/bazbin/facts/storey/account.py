"""Which of a storey's inputs may go unread, and why."""

from bazbin.facts.storey import STOREY
from bazbin.model.member import Member

STOREY.account.excuse("label", *Member.model_fields, "site", "system")
