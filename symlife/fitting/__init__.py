"""From a family and a sample to an estimate. Nothing here imports SymPy."""
