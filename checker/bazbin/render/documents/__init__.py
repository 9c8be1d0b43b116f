"""Documents in other forms than a page."""
