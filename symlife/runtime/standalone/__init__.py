"""Code that generated modules call, and that is copied into an exported one.

These files import only NumPy, SciPy, the standard library and each other (as
``from symlife.runtime.standalone.file import name``), and their top-level names are unique.
"""
