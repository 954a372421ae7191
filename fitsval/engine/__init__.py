"""Apply rule sets to one file, and turn what they hit into findings."""
