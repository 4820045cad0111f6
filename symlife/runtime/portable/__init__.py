"""The stable primitives for one number at a time, which ``codegen.targets`` translates.

They are written once for R, C, Stan and JAX, in the part of Python that all four can follow:

- A value is a float, or a bool where it is annotated or computed so. A function returns one.
- The statements are assignment (never to an argument), ``while``, ``for`` over a constant table,
  and one ``return`` at the end. A choice is written ``a if condition else b``.
- Every loop ends on any input, NaN included, as a vector's lanes run it together.
- An argument of type ``Formula`` is a function's name, and ``*params`` is passed on whole.
- Names are unique across the files, and come from them or from ``native``.

Run as Python, they need ``np.float64`` arguments and silenced floating-point warnings.
"""
