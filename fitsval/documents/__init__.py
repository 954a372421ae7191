"""Read the text files that users write: decoded, bounded, and with a line for every value."""
