"""Find the files of a run, check them here or elsewhere, and hand on the reports in order."""
