"""Render findings and rules, one module to a format."""
