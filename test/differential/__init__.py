"""Runs random programs in several ways, which must all print the same."""
