"""The expression language of rule files: its compiler, values, context and functions."""
