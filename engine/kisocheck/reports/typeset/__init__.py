"""Formulas set in type: laid out once as boxes, which MathML and the PDF both print."""
