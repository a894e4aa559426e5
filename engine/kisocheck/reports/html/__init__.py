"""A document as one self-contained HTML file, or its blocks as fragments of another page."""

from kisocheck.reports.html.fragments import fragment, stylesheet
from kisocheck.reports.html.whole_page import page

__all__ = ["fragment", "page", "stylesheet"]
