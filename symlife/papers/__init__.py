"""Mathematics in print: errata."""
