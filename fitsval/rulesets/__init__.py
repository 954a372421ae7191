"""Load rule sets from YAML, refusing every mistake with its file and line."""
