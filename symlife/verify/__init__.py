"""Claims in, verdicts and counterexamples out."""
