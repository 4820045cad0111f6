"""LaTeX to formula text, in every way that it can be read. Nothing here needs SymPy."""
