"""What a user declares: formula text, generators, constructions and their files."""
