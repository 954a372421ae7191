"""From bytes to HDUs, cards and chunks of rows, noting each break of FITS syntax."""
