"""The parts of a simulation study: its design, its replications and their summary."""
