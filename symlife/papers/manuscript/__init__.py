"""From a manuscript's source to claims: its displays, its models, and what each is about."""
