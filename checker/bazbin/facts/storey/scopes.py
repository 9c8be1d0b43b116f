"""A storey's schema. It starts with the facts of the site and the system."""

from bazbin.facts.building.site import whole_schema

STOREY = whole_schema("storey")
