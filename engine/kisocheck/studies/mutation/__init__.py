"""Prove examples against their rules: change one thing at a time, and see what each example reaches."""
