"""What a proposed edit does: the rows that it mends and breaks, and the forms that it lets in."""
