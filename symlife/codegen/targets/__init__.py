"""R, C, Stan and JAX: print the graph as scalar Python, link it to its primitives, and translate.

``program`` prints, ``linking`` adds what is called from ``runtime.portable``, ``translation`` and
``languages`` write that in a target's syntax, and ``rendering`` fills the target's template.
"""
