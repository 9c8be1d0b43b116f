"""Bars for a whole building, found on the remedies' bench."""

from bazbin.detailing.proposal.proposal import Proposal, make_proposal

__all__ = ["Proposal", "make_proposal"]
