"""Which of the building's inputs may go unread, and why."""

from bazbin.facts.building import BUILDING
from bazbin.model.member import Member

# The site and the system class the building. Each edition reads those that it speaks of: a zone, or Ss and S1.
BUILDING.account.excuse("label", *Member.model_fields, "site", "system")
