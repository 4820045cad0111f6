"""Simulation studies: their design, their replications and their summary."""
