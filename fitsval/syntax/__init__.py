"""Parsers for the small languages inside FITS headers. They read no files."""
