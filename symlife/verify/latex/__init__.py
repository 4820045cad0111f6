"""LaTeX to formula text, in every way that it can be read. Nothing here needs SymPy.

Text becomes ``words``, then ``groups``, then the equations of a ``layout``. The reader is a stack
of classes, each adding to the one below: arithmetic, conditions, calculus, special functions,
abbreviations, sampling, likelihood, quantities. ``readings`` runs it once for each set of choices.
"""
