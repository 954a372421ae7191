# Save as .github/workflows/fitsval.yml.
name: FITS files

on:
  push:
    branches: [main]
  pull_request:

env:
  # SET THIS to where pip finds fitsval: git+URL of its repository, or the path of a wheel.
  FITSVAL_SOURCE: ""

jobs:
  fitsval:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      actions: read # for the SARIF upload, in a private repository
      security-events: write # for the SARIF upload
    steps:
      - uses: actions/checkout@v6
        with:
          lfs: true # or else the files in Git LFS are only pointers
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install fitsval
        run: pip install "${FITSVAL_SOURCE:?set it at the top of this workflow}"
      - name: Check the FITS files
        run: fitsval check . --format github -o - -o fitsval.sarif -o fitsval.html
      # Remove this step if the repository has no code scanning.
      - name: Send the findings to code scanning
        if: ${{ !cancelled() && hashFiles('fitsval.sarif') != '' }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: fitsval.sarif
          category: fitsval
      - name: Keep the HTML report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: fitsval-report
          path: fitsval.html
