# ASCII and binary tables (sections 7.2 and 7.3).

built_in:
  bad-column-format:
    severity: unusable
    section: "7.3.1"
    summary: A TFORM is not valid
    help: Write a format such as '1J', '20A' or '1PE(100)'; in an ASCII table 'I6' or 'E15.7'.
    cases:
      loose: {severity: error}
  row-width-mismatch:
    severity: unusable
    section: "7.3.1"
    summary: The columns do not fit the row width
    help: Correct NAXIS1, or the TFORM or TBCOL that is wrong.
  column-count-mismatch:
    severity: unusable
    section: "7.3.1"
    summary: TFIELDS is not the number of columns that the header describes
    help: Correct TFIELDS, or restore the keywords of the lost columns.
  unnamed-column:
    severity: unusable
    section: "7.3.2"
    summary: A column has no name
    help: >-
      Add its TTYPE keyword. FITS only recommends one, but astropy cannot read the table without it.
    unless: [keyword-type:same, malformed-value:same]
  bad-column-name:
    severity: info
    section: "7.3.2"
    summary: A column's name holds more than letters, digits and underscores
    help: Rename the column if it is to be used in expressions, such as cfitsio's row filters.
  repeated-column-name:
    severity: warning
    section: "7.3.2"
    summary: Two columns have the same name, whatever the case
    help: Rename one of them. Only the first is checked against a convention.
    cases:
      identical:
        severity: unusable
        help: Rename one of them. FITS only recommends it, but astropy cannot read the table.
  scaled-non-number:
    section: "7.3.2"
    summary: TSCAL or TZERO is set for a character, logical or bit column
    help: Remove the keyword.
  null-on-non-integer:
    section: "7.3.2"
    summary: TNULL is set for a column that holds no integers
    help: Remove the keyword. An undefined real is written as NaN.
  null-out-of-range:
    severity: warning
    section: "7.3.2"
    summary: TNULL is a value that its column cannot hold
    help: Give the stored value, before TSCAL and TZERO are applied.
  uneven-substrings:
    severity: warning
    section: "7.3.1"
    summary: In a TFORM of the form rAw, r is not a multiple of w
    help: Make the total width a multiple of the width of one string.
    unless: [row-width-mismatch]
  bad-dimensions:
    severity: unusable
    section: "7.3.2"
    summary: A TDIM is malformed, or larger than its column
    help: Write '(l,m,...)' with no leading blank, and a product no larger than the repeat count.
  short-dimensions:
    severity: warning
    section: "7.3.2"
    summary: A TDIM covers only a part of its column
    help: Let the product equal the repeat count. FITS 4.0 allows less, but cfitsio refuses it.
  bad-display-format:
    section: "7.3.4"
    summary: A TDISP is malformed, or does not suit its column
    help: Write a format such as 'I6', 'F8.3' or 'A20' that suits the column, or remove the keyword.
  bad-heap-offset:
    severity: unusable
    section: "7.3.5"
    summary: THEAP lies outside the space after the rows
    help: Set THEAP to at least NAXIS1 times NAXIS2, or remove it.

  array-outside-heap:
    severity: unusable
    section: "7.3.5"
    summary: A variable-length array lies outside the heap
    help: Correct PCOUNT and THEAP. If they are right, the rows are damaged.
  array-too-long:
    section: "7.3.5"
    summary: A variable-length array is longer than its TFORM allows
    help: Raise the maximum in the parentheses of the TFORM.
    fix:
      set:
        "TFORM{column_number(column)}":
          "{extract(column_key(column, 'TFORM'), '^[^(]*')}({highest(length(col[column]))})"
      unsafe: The lengths in the rows are right.
  cell-not-ascii:
    section: "7.3.3.1"
    summary: A character cell holds a byte outside ASCII 32 to 126
    help: Replace the character.
  bad-logical:
    severity: unusable
    section: "7.3.3.1"
    summary: A logical cell holds a byte other than T, F or 0
    help: Write the letters T and F, not the numbers 1 and 0.
  bit-fill:
    section: "7.3.3.1"
    summary: The unused bits of a bit cell are not zero
    help: Start the bits at the most significant end, and leave the rest zero.
  bad-ascii-number:
    severity: unusable
    section: "7.2.5"
    summary: A field of an ASCII table is not a number of its format
    help: Correct the field, with no blank inside it, or declare it in TNULL.
  missing-decimal-point:
    section: "7.2.5"
    summary: A real in an ASCII table has no decimal point
    help: Write the point. Without it, readers place one by the d of the TFORM.

hdus:
  table:
    title: table
    match: is_table or hdu_type == 'compressed-image'
    keywords:
      - section: "4.1.2.1"
        forbidden: with a leading zero in its index
        help: Write the index without zeros before it. Readers pass over this keyword.
        names:
          [TTYPE0n, TFORM0n, TBCOL0n, TUNIT0n, TSCAL0n, TZERO0n, TNULL0n, TDISP0n, TDIM0n, TLMIN0n,
           TLMAX0n, TDMIN0n, TDMAX0n]
      - section: "7.3.2"
        severity: error
        index_max: key.TFIELDS
        unless: [column-count-mismatch, bad-mandatory-value:TFIELDS, scaled-non-number:same]
        fix: &no-such-column {keyword-index: {remove: "{keyword}"}}
        names:
          TFORMn: {}
          TTYPEn: {type: string, severity: &needed {keyword-type: unusable, keyword-index: error}}
          TUNITn: {type: string}
          TDISPn: {type: string}
          TSCALn: {type: real, severity: *needed}
          TZEROn: {type: real, severity: *needed}
      - section: "7.3.2"
        severity: {keyword-type: error, keyword-index: warning}
        index_max: key.TFIELDS
        type: real
        unless: [column-count-mismatch, bad-mandatory-value:TFIELDS]
        help: Write the limit as a number without quotes, for a column that exists.
        fix: *no-such-column
        names: [TLMINn, TLMAXn, TDMINn, TDMAXn]
      - section: "4.4.2.5"
        when: is_table
        forbidden: in a table
        names:
          BSCALE: {fix: {forbidden-keyword: {remove: BSCALE, when: key.BSCALE == 1}}}
          BZERO: {fix: {forbidden-keyword: {remove: BZERO, when: key.BZERO == 0}}}
          BUNIT: {}
          BLANK: {}
          DATAMIN: {}
          DATAMAX: {}

  with-column-limits:
    title: table that gives limits for its columns
    match: is_table and keywords(['TLMINn', 'TLMAXn', 'TDMINn', 'TDMAXn'])
    define:
      limits: keywords(['TLMINn', 'TLMAXn', 'TDMINn', 'TDMAXn'])
    checks:
      unsuitable-limit:
        - severity: warning
          section: "7.3.2"
          summary: A limit is not of the same type as its column's values
          for_each: {name: limits}
          require: not matches(key[f'TFORM{integers(name)[0]}'], '[0-9]*[PQ]?[AL].*')
          keyword: "{name}"
          together: true
          message: "the header has {subjects}, but only a column of numbers has limits"
          help: Remove the keyword, or give a value that the column can hold.
          unless: [keyword-type:same]
        - section: "7.3.2"
          for_each: {name: limits}
          when: >-
            matches(key[f'TFORM{integers(name)[0]}'], '[0-9]*[PQ]?[BIJK].*')
            and either(key[f'TSCAL{integers(name)[0]}'], 1) == 1
            and either(key[f'TZERO{integers(name)[0]}'], 0) % 1 == 0
          # Event lists give the edges of the outer pixels, as 0.5 and 1024.5.
          require: key[name] % 0.5 == 0
          keyword: "{name}"
          message: "{name} is {key[name]}, but its column holds integers"

  with-column-extremes:
    title: table that gives its extreme values
    match: is_table and keywords(['TDMINn', 'TDMAXn'])
    define:
      # Each a keyword (first) and the name of its column (second).
      limits: >-
        flattened([pairs([name], [columns()[integers(name)[0] - 1]])
        for name in keywords(['TDMINn', 'TDMAXn']) if integers(name)[0] > 0])
    checks:
      # The margin is for a limit that was rounded to six digits.
      wrong-extreme:
        - section: "7.3.2"
          for_each: {limit: "[each for each in limits if 'MIN' in each.first]"}
          require: >-
            col[limit.second] >= key[limit.first] - (0 if is_integer(limit.first) else 1e-5)
            * abs(key[limit.first]) or not finite(col[limit.second])
          keyword: "{limit.first}"
          column: "{limit.second}"
          message: &beyond
            "{limit.first} is {key[limit.first]}, but {limit.second} is {col[limit.second]} in {at}"
          fix:
            set: {"{limit.first}": "{lowest(col[limit.second])}"}
            unsafe: &right The column's values are right.
        - section: "7.3.2"
          for_each: {limit: "[each for each in limits if 'MAX' in each.first]"}
          require: >-
            col[limit.second] <= key[limit.first] + (0 if is_integer(limit.first) else 1e-5)
            * abs(key[limit.first]) or not finite(col[limit.second])
          keyword: "{limit.first}"
          column: "{limit.second}"
          message: *beyond
          fix: {set: {"{limit.first}": "{highest(col[limit.second])}"}, unsafe: *right}

  ascii-table:
    title: ASCII table
    match: hdu_type == 'ascii-table'
    keywords:
      - section: "7.2.2"
        severity: error
        index_max: key.TFIELDS
        fix: *no-such-column
        names:
          TBCOLn: {}
          TNULLn: {type: string}
      - section: "7.2.2"
        forbidden: in an ASCII table
        names: [TDIMn, THEAP]

  binary-table:
    title: binary table
    match: hdu_type in ['binary-table', 'compressed-image']
    define:
      shaped_heap_columns: >-
        [name for name in columns() if is_on_heap(name) and column_type(name) != 'A'
        and has(f'TDIM{column_number(name)}')] if keywords('TDIMn') else []
    keywords:
      - section: "7.3.2"
        severity: error
        unless: [column-count-mismatch, bad-mandatory-value:TFIELDS, null-on-non-integer:same]
        names:
          TNULLn: {type: integer, index_max: key.TFIELDS, fix: *no-such-column}
          TDIMn: {type: string, index_max: key.TFIELDS, severity: *needed, fix: *no-such-column}
          THEAP: {type: integer, severity: unusable}
          TBCOLn: {forbidden: in a binary table}
    checks:
      bad-dimensions:
        section: "7.3.2"
        for_each: {name: shaped_heap_columns}
        require: length(col[name]) == 0 or length(col[name]) >= product(dimensions(name))
        keyword: "TDIM{column_number(name)}"
        column: "{name}"
        message: >-
          TDIM{column_number(name)} is '{column_key(name, 'TDIM')}', but the length of {name} in
          {at} is only {length(col[name])}
        help: Remove the keyword, or fill each array that is not empty to this size.
        severity: error
        unless: [array-outside-heap]
      theap-without-heap:
        section: "7.3.2"
        summary: THEAP is set in a table without a heap
        when: has('THEAP')
        require: key.PCOUNT != 0
        keyword: THEAP
        message: THEAP is set, but PCOUNT is 0
        help: Remove THEAP.
        fix: {remove: THEAP}
      unused-heap:
        severity: warning
        section: "7.3.5"
        summary: A table has a heap but no variable-length column
        when: key.PCOUNT > 0
        require: any(matches(upper(key[name]), '[01]?[PQ].*') for name in keywords('TFORMn'))
        keyword: PCOUNT
        message: "PCOUNT is {key.PCOUNT}, but no column has a P or Q format"
        help: Set PCOUNT to 0 and drop the unused bytes.
        unless: [bad-column-format, missing-mandatory-keyword, column-count-mismatch]
