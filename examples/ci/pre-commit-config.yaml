# Save as .pre-commit-config.yaml, fill in the repository and revision, and run `pre-commit install`.
repos:
  - repo: FITSVAL_REPOSITORY  # the URL or path that you cloned fitsval from
    rev: FITSVAL_REVISION  # a tag or a commit; `pre-commit autoupdate` fills in the latest
    hooks:
      - id: fitsval
        args: [--quiet]  # print only what stops the commit
