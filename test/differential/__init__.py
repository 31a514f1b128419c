"""Compares the evaluator, -O0 and -O2 on random programs."""
