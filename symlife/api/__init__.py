"""All that a user touches. It checks arguments and calls down."""
