"""The building's schema."""

from bazbin.facts.building.site import whole_schema

BUILDING = whole_schema("building")
