"""The ``symlife`` command: thin layers over the library."""
