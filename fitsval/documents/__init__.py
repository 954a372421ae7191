"""Users' text files: read with bounds and a line for every value, and written whole."""
