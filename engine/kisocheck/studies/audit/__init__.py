"""Recompute the values that a submission claims, and explain those that differ."""
