"""Plans and plots."""
