"""What bars a member needs: requirements, proposals and remedies."""
