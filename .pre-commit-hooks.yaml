- id: fitsval
  name: fitsval
  description: Check FITS files against the conventions they claim to follow
  entry: fitsval check
  language: python
  # By name, because pre-commit's own types know only .fits and take .fit for text.
  files: '(?i)\.(fits?|fts|fz|ftz|pha[12]?|pi|rmf|rsp|arf|evt[0-3]?|lc|gti|simput)(\.(gz|bz2|z))?$'
  # fitsval spreads the files over the cores itself, and gives one summary.
  require_serial: true
