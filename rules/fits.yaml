format: 1
id: fits
title: The FITS standard, version 4.0
document: FITS 4.0

# The reader finds these while it parses the file; here they are graded and described.
built_in:
  not-fits:
    always: true
    section: "4.4.1.1"
    summary: The file is not FITS
    help: Replace it with the real file.
  bad-compression:
    always: true
    summary: The compressed stream is damaged or cut short
    help: Copy or download the file again.
  truncated:
    always: true
    section: "3.1"
    summary: The file ends before its last HDU does
    help: Copy or download the file again. If it is whole, correct the NAXISn and PCOUNT keywords.
  missing-end:
    always: true
    section: "4.4.1.1"
    summary: A header has no END card
    help: Put END after the last keyword, and pad the header with blanks to 2880 bytes.
  limit-exceeded:
    always: true
    summary: The file is beyond one of fitsval's limits
    help: If the file is genuine, split it. The limits are listed in the manual.
  trailing-bytes:
    section: "3.5"
    summary: Bytes follow the last HDU
    help: Cut the file at the end of its last HDU, or correct the size that the HDU declares.
  data-size-mismatch:
    section: "4.4.1"
    summary: The next HDU is not where this one's size puts it
    help: Correct the NAXISn and PCOUNT keywords, or restore the lost bytes.

  header-not-ascii:
    section: "3.2"
    summary: A card holds a byte outside ASCII 32 to 126
    help: Replace the character. Accented letters, tabs and NUL are not allowed in a header.
  illegal-keyword-name:
    section: "4.1.2.1"
    summary: A keyword's name is not legal
    help: Use only capitals, digits, hyphens and underscores, starting in column 1.
  malformed-value:
    section: "4.2"
    summary: A card's value cannot be parsed
    help: Quote strings, write exponents with E or D, and put a slash before the comment.
  text-after-end:
    section: "4.4.1.1"
    summary: The END card holds other text
    help: Fill columns 9 to 80 of the END card with blanks.
  header-fill:
    section: "3.3.1"
    summary: The bytes after END are not blanks
    help: Pad the header with blanks to a multiple of 2880 bytes.
  data-fill:
    section: "3.3.2"
    summary: The bytes after the data are not the right fill
    help: Pad with zeros, or with blanks after an ASCII table. Else the declared size is too small.
    unless:
      [row-width-mismatch, bad-mandatory-value, trailing-bytes, array-outside-heap,
       keyword-index:NAXIS2, keyword-index:NAXIS3]

  missing-mandatory-keyword:
    section: "4.4.1"
    summary: A keyword that FITS requires is absent
    help: Add the keyword in its place at the start of the header.
  mandatory-keyword-order:
    section: "4.4.1"
    summary: The mandatory keywords are out of order
    help: >-
      Start the header with SIMPLE or XTENSION, BITPIX, NAXIS and NAXISn, then in an extension
      PCOUNT and GCOUNT, then in a table TFIELDS, with nothing between them.
  repeated-mandatory-keyword:
    section: "4.1.2.3"
    summary: A mandatory keyword appears more than once
    help: Remove all but the first card.
  bad-mandatory-value:
    section: "4.4.1"
    summary: A mandatory keyword has an illegal type or value
    help: Correct the value. Until then, readers cannot find this HDU's data or any later HDU.
  not-fixed-format:
    section: "4.4.1"
    summary: A mandatory keyword is not in fixed format
    help: Let a number, T or F end in column 30, and a string start in column 11.

  bad-column-format:
    section: "7.3.1"
    summary: A TFORM is not valid
    help: Write a format such as '1J', '20A' or '1PE(100)'; in an ASCII table 'I6' or 'E15.7'.
  row-width-mismatch:
    section: "7.3.1"
    summary: The columns do not fit the row width
    help: Correct NAXIS1, or the TFORM or TBCOL that is wrong.
  column-count-mismatch:
    section: "7.3.1"
    summary: TFIELDS is not the number of columns that the header describes
    help: Correct TFIELDS, or restore the keywords of the lost columns.
  unnamed-column:
    severity: warning
    section: "7.3.2"
    summary: A column has no name
    help: Add its TTYPE keyword.
    unless: [keyword-type:same, malformed-value:same]
  bad-column-name:
    severity: warning
    section: "7.3.2"
    summary: A column's name holds more than letters, digits and underscores
    help: Rename the column; many tools cannot select it by this name.
  repeated-column-name:
    severity: warning
    section: "7.3.2"
    summary: Two columns have the same name, whatever the case
    help: Rename one of them. Only the first is checked against a convention.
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
    section: "7.3.5"
    summary: THEAP lies outside the space after the rows
    help: Set THEAP to at least NAXIS1 times NAXIS2, or remove it.

  array-outside-heap:
    section: "7.3.5"
    summary: A variable-length array lies outside the heap
    help: Correct PCOUNT and THEAP. If they are right, the rows are damaged.
  array-too-long:
    section: "7.3.5"
    summary: A variable-length array is longer than its TFORM allows
    help: Raise the maximum in the parentheses of the TFORM.
  cell-not-ascii:
    section: "7.3.3.1"
    summary: A character cell holds a byte outside ASCII 32 to 126
    help: Replace the character.
  bad-logical:
    section: "7.3.3.1"
    summary: A logical cell holds a byte other than T, F or 0
    help: Write the letters T and F, not the numbers 1 and 0.
  bit-fill:
    section: "7.3.3.1"
    summary: The unused bits of a bit cell are not zero
    help: Start the bits at the most significant end, and leave the rest zero.
  bad-ascii-number:
    section: "7.2.5"
    summary: A field of an ASCII table is not a number of its format
    help: Correct the field, with no blank inside it, or declare it in TNULL.
  missing-decimal-point:
    section: "7.2.5"
    summary: A real in an ASCII table has no decimal point
    help: Write the point. Without it, readers place one by the d of the TFORM.

  checksum-mismatch:
    section: "4.4.2.7"
    summary: CHECKSUM does not match the HDU
    help: If the change was meant, write new sums, as with fchecksum or fitscheck --write.
  datasum-mismatch:
    section: "4.4.2.7"
    summary: DATASUM does not match the data
    help: >-
      The data were damaged, or changed by a tool that left the old sum. Restore the file, or
      write new sums if the change was meant.

constants:
  one_axis_templates:
    [CRPIXia, CRVALia, CDELTia, CROTAia, CRDERia, CSYERia, CTYPEia, CUNITia, CNAMEia, PVi_ma, PSi_ma]
  matrix_templates: [PCi_ja, CDi_ja]

define:
  wcs_keywords: keywords(one_axis_templates + matrix_templates)

hdus:
  any:
    title: HDU
    match: true
    keywords:
      - section: "4.4.2"
        severity: error
        type: string
        names: [ORIGIN, AUTHOR, CREATOR, REFERENC, TELESCOP, INSTRUME, OBSERVER, OBJECT, EXTNAME]
      - section: "4.4.2"
        severity: error
        names:
          DATEx: {type: string, format: date}
          EXTVER: {type: integer}
          EXTLEVEL: {type: integer}
          INHERIT: {type: logical, severity: warning}
          CHECKSUM: {type: string, severity: warning}
          DATASUM: {type: string, severity: warning}
      - section: "4.1.2.1"
        names:
          NAXIS0n: {forbidden: with a leading zero in its index}
      - section: "4.4.1.1"
        severity: error
        names:
          NAXISn: {index_max: key.NAXIS}
      - section: "8"
        severity: error
        type: real
        names:
          [CRPIXia, CRVALia, CROTAia, PCi_ja, CDi_ja, PVi_ma, EQUINOX, EPOCH, MJD-OBS, MJD-AVG,
           LONPOLEa, LATPOLEa, RESTFRQa, RESTFREQ, RESTWAVa, VELOSYSa, ZSOURCEa, VELANGLa,
           OBSGEO-X, OBSGEO-Y, OBSGEO-Z]
      - section: "8"
        severity: error
        type: string
        names: [CTYPEia, CUNITia, CNAMEia, PSi_ma]
      - section: "8.2"
        severity: error
        names:
          WCSAXESa: {type: integer}
          CDELTia: {type: real}
          CRDERia: {type: real, min: 0}
          CSYERia: {type: real, min: 0}
      - section: "8.3"
        severity: {keyword-type: error}
        type: string
        values: [ICRS, FK5, FK4, FK4-NO-E, GAPPT]
        exact_case: true
        names: [RADESYSa, RADECSYS]
      - section: "8.4.1"
        severity: {keyword-type: error}
        type: string
        values:
          [TOPOCENT, GEOCENTR, BARYCENT, HELIOCEN, LSRK, LSRD, GALACTOC, LOCALGRP, CMBDIPOL, SOURCE]
        exact_case: true
        names: [SPECSYSa, SSYSOBSa, SSYSSRCa]
    checks:
      undefined-value:
        severity: warning
        section: "4.1.2.3"
        summary: A keyword has no value
        for_each: {name: undefined_keywords}
        require: false
        keyword: "{name}"
        together: true
        message: "the header gives no value for {subjects}"
        help: Give the keyword a value, or remove it.
        unless:
          [keyword-type:same, keyword-index:same, forbidden-keyword:same,
           bad-mandatory-value:same, bad-column-format:same]
      repeated-keyword:
        - severity: warning
          section: "4.1.2.3"
          summary: A keyword appears more than once
          for_each: {name: conflicting_keywords}
          require: false
          keyword: "{name}"
          together: true
          message: "the header repeats {subjects} with different values; the first is checked"
          help: Keep one card of each keyword. Readers differ on which of them they use.
          unless: [repeated-mandatory-keyword:same]
        - section: "4.1.2.3"
          for_each: {name: repeated_keywords}
          require: false
          keyword: "{name}"
          together: true
          message: "the header repeats {subjects} with the same value"
          unless: [repeated-mandatory-keyword:same]
      deprecated-keyword:
        severity: warning
        section: "8.3"
        summary: A deprecated keyword is used
        require: not has('EPOCH')
        keyword: EPOCH
        message: EPOCH is deprecated
        help: Write EQUINOX for EPOCH, and remove BLOCKED.
      ambiguous-year:
        severity: warning
        section: "4.4.2.1"
        summary: A date in the old form has a year from 00 to 10
        for_each: {name: keywords('DATEx')}
        require: not matches(key[name], '../../(0[0-9]|10)')
        keyword: "{name}"
        message: "{name} is '{key[name]}', which means a year from 1900 to 1910"
        help: Write the date as yyyy-mm-dd.
        unless: [keyword-value:same]
      repeated-hdu-name:
        severity: warning
        section: "4.4.2.6"
        summary: Two HDUs have the same type, name, version and level
        require: not known(earlier_namesake)
        keyword: EXTNAME
        message: "HDU {earlier_namesake} has the same EXTNAME '{key.EXTNAME}', EXTVER and EXTLEVEL"
        help: Give the HDUs different EXTVER values, so that each can be named.
        unless: [repeated-hdu]
      missing-longstrn:
        severity: info
        section: "4.2.1.2"
        summary: CONTINUE is used without LONGSTRN
        when: not has('LONGSTRN')
        require: not has('CONTINUE')
        keyword: LONGSTRN
        message: the header continues a string with CONTINUE, but has no LONGSTRN
        help: Add LONGSTRN = 'OGIP 1.0' for readers older than FITS 4.0.

  with-wcs:
    title: HDU with world coordinates
    match: wcs_keywords or has('WCSAXES')
    define:
      declared_axes: max([key[name] for name in keywords('WCSAXESa')])
      axis_limit: either(declared_axes, length(axes))
      outside_limit: >-
        [name for name in keywords(one_axis_templates) if not 1 <= integers(name)[0] <= axis_limit]
        + [name for name in keywords(matrix_templates)
        if min(integers(name)) < 1 or max(integers(name)) > axis_limit]
      # The main description needs all its axes as soon as one has a numeric keyword.
      highest_axis: >-
        max([integers(name)[0] for name in
        keywords(['CRPIXi', 'CRVALi', 'CDELTi', 'CROTAi', 'CRDERi', 'CSYERi'])])
      # The first axis of random groups is a placeholder.
      described_axes: >-
        either(key.WCSAXES, min(highest_axis, length(axes)))
        - (1 if hdu_type == 'random-groups' else 0)
    checks:
      wcs-axis-out-of-range:
        - section: "8.2"
          summary: A WCS keyword describes an axis that does not exist
          when: known(declared_axes)
          for_each: {name: outside_limit}
          require: false
          keyword: "{name}"
          together: true
          message: "WCSAXES allows axes 1 to {axis_limit}, but the header has {subjects}"
          help: Remove the keywords, or set WCSAXES to the number of world axes.
        - severity: warning
          section: "8.2"
          when: not known(declared_axes)
          for_each: {name: outside_limit}
          require: false
          keyword: "{name}"
          together: true
          message: "the HDU has {axis_limit} axes and no WCSAXES, but the header has {subjects}"
          unless: [keyword-index:NAXIS2, keyword-index:NAXIS3]
      wcsaxes-too-late:
        section: "8.2"
        summary: WCSAXES comes after another keyword of its description
        for_each: {axes_name: keywords('WCSAXESa')}
        require: >-
          all(card_number(axes_name) < card_number(name) for name in wcs_keywords
          if extract(name, '[A-Z]?$') == extract(axes_name, 'WCSAXES(.?)'))
        keyword: "{axes_name}"
        message: "{axes_name} comes after other WCS keywords"
        help: Move it before them.
      incomplete-wcs:
        severity: warning
        section: "8.2"
        summary: An axis of the main WCS lacks CRPIX, CRVAL or CTYPE
        for_each: {root: [CRPIX, CRVAL, CTYPE]}
        require: length(keywords(f'{root}i')) >= described_axes
        keyword: "{root}i"
        together: true
        message: "the WCS has {described_axes} axes, but not all have {subjects}"
        help: Give each axis all three keywords; a reader falls back on defaults without a word.
        unless: [missing-keyword]
      zero-increment:
        section: "8.2"
        summary: A CDELT is zero
        for_each: {name: keywords('CDELTia')}
        require: key[name] != 0
        keyword: "{name}"
        message: "{name} is 0, so the axis cannot be inverted"
        help: Set it to the size of a pixel.
      conflicting-matrices:
        section: "8.2"
        summary: PCi_j is used together with CDi_j or CROTA2
        when: keywords('PCi_j')
        for_each: {name: "head(keywords(['CDi_j', 'CROTA2']), 1)"}
        require: false
        keyword: "{name}"
        message: "{name} stands beside PCi_j keywords"
        help: Describe the rotation in one way only.

  primary:
    title: primary HDU
    match: hdu_index == 0
    keywords:
      - section: "4.4.2.1"
        severity: error
        type: logical
        names: [EXTEND, BLOCKED]
      - section: "4.4.1.2"
        forbidden: in a primary header
        names: [XTENSION]
      - section: "6.1"
        when: hdu_type != 'random-groups'
        forbidden: in a primary header without random groups
        names: [PCOUNT, GCOUNT, PTYPEn, PSCALn, PZEROn]
    checks:
      deprecated-keyword:
        section: "4.4.2.1"
        require: not has('BLOCKED')
        keyword: BLOCKED
        message: BLOCKED is deprecated
      not-simple:
        severity: warning
        section: "4.4.1.1"
        summary: SIMPLE is F
        require: key.SIMPLE != false
        keyword: SIMPLE
        message: SIMPLE is F, which says that the file does not conform to FITS
        help: Set SIMPLE to T if the file is meant to be standard FITS.
      extensions-denied:
        section: "4.4.2.1"
        summary: EXTEND is F in a file with extensions
        when: key.EXTEND == false
        require: length(hdus()) == 1
        keyword: EXTEND
        message: EXTEND is F, but the file has extensions
        help: Set EXTEND to T.

  random-groups:
    title: random groups HDU
    match: hdu_type == 'random-groups'
    keywords:
      - section: "6.1.2"
        severity: error
        index_max: key.PCOUNT
        names:
          PTYPEn: {type: string}
          PSCALn: {type: real}
          PZEROn: {type: real}

  extension:
    title: extension
    match: hdu_index > 0
    keywords:
      - section: "4.4.1.1"
        forbidden: in an extension
        names: [SIMPLE]
      - section: "4.4.2.1"
        forbidden: in an extension
        names: [EXTEND, BLOCKED]
      - section: "6.1.2"
        forbidden: outside random groups
        names: [PTYPEn, PSCALn, PZEROn]

  array:
    title: image
    match: hdu_type in ['image', 'random-groups', 'compressed-image']
    constants:
      stored_ranges:
        "8": [0, 255]
        "16": [-32768, 32767]
        "32": [-2147483648, 2147483647]
        "64": [-9223372036854775808, 9223372036854775807]
    keywords:
      - section: "4.4.2.5"
        severity: error
        names:
          BSCALE: {type: real}
          BZERO: {type: real}
          DATAMIN: {type: real}
          DATAMAX: {type: real}
          BUNIT: {type: string}
          BLANK: {type: integer, unless: [blank-on-reals:same]}
      - section: "7.3.2"
        when: hdu_type != 'compressed-image'
        forbidden: in an image
        names:
          [TFIELDS, THEAP, TBCOLn, TFORMn, TSCALn, TZEROn, TNULLn, TTYPEn, TUNITn, TDISPn, TDIMn,
           TCTYPna, TCUNIna, TCRVLna, TCDLTna, TCRPXna, TCROTna]
    checks:
      blank-on-reals:
        section: "4.4.2.5"
        summary: BLANK is set for floating-point pixels
        when: has('BLANK')
        require: key.BITPIX > 0
        keyword: BLANK
        message: "BLANK is set, but the pixels are reals (BITPIX = {key.BITPIX})"
        help: Remove BLANK. An undefined real is written as NaN.
      blank-out-of-range:
        severity: warning
        section: "4.4.2.5"
        summary: BLANK is a value that no pixel can hold
        when: has('BLANK') and hdu_type != 'compressed-image'
        require: >-
          stored_ranges[f'{key.BITPIX}'][0] <= key.BLANK <= stored_ranges[f'{key.BITPIX}'][1]
        keyword: BLANK
        message: "BLANK is {key.BLANK}, which pixels with BITPIX = {key.BITPIX} cannot hold"
        help: Give the stored value, before BSCALE and BZERO are applied.

  scaled:
    title: HDU with scaled values
    match: keywords(['BSCALE', 'TSCALn', 'PSCALn'])
    checks:
      zero-scale:
        severity: warning
        section: "4.4.2.5"
        summary: A scale factor is zero
        for_each: {name: "keywords(['BSCALE', 'TSCALn', 'PSCALn'])"}
        require: key[name] != 0
        keyword: "{name}"
        message: "{name} is 0, which makes every value the same"
        help: Set it to 1 if the values are not scaled.
        unless: [forbidden-keyword:same, scaled-non-number:same]

  table:
    title: table
    match: is_table or hdu_type == 'compressed-image'
    keywords:
      - section: "7.3.2"
        severity: error
        index_max: key.TFIELDS
        unless: [column-count-mismatch, scaled-non-number:same]
        names:
          TFORMn: {}
          TTYPEn: {type: string}
          TUNITn: {type: string}
          TDISPn: {type: string}
          TSCALn: {type: real}
          TZEROn: {type: real}
      - section: "8.2"
        severity: error
        index_max: key.TFIELDS
        unless: [column-count-mismatch]
        names:
          TCTYPna: {type: string}
          TCUNIna: {type: string}
          TCRVLna: {type: real}
          TCDLTna: {type: real}
          TCRPXna: {type: real}
          TCROTna: {type: real}
      - section: "7.3.2"
        severity: {keyword-type: error, keyword-index: warning}
        index_max: key.TFIELDS
        type: real
        unless: [column-count-mismatch]
        help: Write the limit as a number without quotes, for a column that exists.
        names: [TLMINn, TLMAXn, TDMINn, TDMAXn]
      - section: "4.4.2.5"
        when: is_table
        forbidden: in a table
        names: [BSCALE, BZERO, BUNIT, BLANK, DATAMIN, DATAMAX]

  ascii-table:
    title: ASCII table
    match: hdu_type == 'ascii-table'
    keywords:
      - section: "7.2.2"
        severity: error
        index_max: key.TFIELDS
        names:
          TBCOLn: {}
          TNULLn: {type: string}
      - section: "7.2.2"
        forbidden: in an ASCII table
        names: [TDIMn, THEAP]

  binary-table:
    title: binary table
    match: hdu_type in ['binary-table', 'compressed-image']
    keywords:
      - section: "7.3.2"
        severity: error
        unless: [column-count-mismatch, null-on-non-integer:same]
        names:
          TNULLn: {type: integer, index_max: key.TFIELDS}
          TDIMn: {type: string, index_max: key.TFIELDS}
          THEAP: {type: integer}
          TBCOLn: {forbidden: in a binary table}
    checks:
      theap-without-heap:
        section: "7.3.2"
        summary: THEAP is set in a table without a heap
        when: has('THEAP')
        require: key.PCOUNT != 0
        keyword: THEAP
        message: THEAP is set, but PCOUNT is 0
        help: Remove THEAP.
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

  compressed-image:
    title: tile-compressed image
    match: hdu_type == 'compressed-image'
    keywords:
      - section: "10.1.1"
        required: true
        names:
          ZCMPTYPE: {type: string}
          ZBITPIX: {type: integer, values: [8, 16, 32, 64, -32, -64]}
          ZNAXIS: {type: integer, min: 0, max: 999}
      - severity: error
        type: integer
        names:
          ZNAXISn: {min: 0, section: "10.1.1"}
          ZTILEn: {min: 1, section: "10.1.2"}
    checks:
      missing-compressed-axis:
        section: "10.1.1"
        summary: A compressed image lacks the length of an axis
        when: 0 <= key.ZNAXIS <= 999
        require: length(keywords('ZNAXISn')) >= key.ZNAXIS
        keyword: ZNAXIS
        message: "ZNAXIS is {key.ZNAXIS}, but there are only {length(keywords('ZNAXISn'))} ZNAXISn"
        help: Add a ZNAXISn keyword for each axis.

waivers:
  ciao-mask:
    when: word('EXTNAME') == 'MASK' and has('MTYPE1') and word('WCSTY3P') == 'PHYSICAL'
    rules:
      - wcs-axis-out-of-range: ["C????3P", "C????4P"]
    to: info
    reason: CIAO repeats a mask's two physical axes as axes 3 and 4.
