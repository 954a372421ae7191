format: 1
id: ogip-response
title: OGIP responses (RMF and ARF), and a spectrum against the files that it names
document: OGIP response formats (RMF and ARF)
recognise: >-
  word('HDUCLAS1') == 'RESPONSE' or is_table
  and (word('EXTNAME') in ['MATRIX', 'SPECRESP MATRIX', 'EBOUNDS', 'SPECRESP']
  or has_column('F_CHAN') or has_column('SPECRESP')
  or word('RESPFILE') not in ['', 'NONE'] or word('ANCRFILE') not in ['', 'NONE']
  or word('BACKFILE') not in ['', 'NONE'] or word('CORRFILE') not in ['', 'NONE']
  or has_column('RESPFILE') or has_column('ANCRFILE') or has_column('BACKFILE')
  or has_column('CORRFILE'))
parts:
  - ogip-response/matrix.yaml
  - ogip-response/groups.yaml
  - ogip-response/ebounds.yaml
  - ogip-response/arf.yaml
  - ogip-response/energy-grid.yaml
  - ogip-response/links.yaml
  - ogip-response/linked-channels.yaml
  - ogip-response/linked-energies.yaml
  - ogip-response/waivers.yaml
  - ogip-response/released.yaml

constants:
  files: [RESPFILE, ANCRFILE, BACKFILE, CORRFILE]
  matrix_names: [MATRIX, SPECRESP MATRIX]
  number_types: [B, I, J, K, E, D, F]
  no_name: ["", NONE, UNKNOWN, DUMMY]
  renamed: {AXAF: CHANDRA, GLAST: FERMI, XMM-NEWTON: XMM, ASTRO-H: HITOMI}
  # Beyond any energy in keV or area in cm**2: what uninitialised or swapped bytes look like.
  impossible: 1e20

define:
  is_named_matrix: word('EXTNAME') in matrix_names or word('HDUCLAS2') == 'RSP_MATRIX'
  has_groups: has_column('N_GRP') or has_column('F_CHAN') or has_column('N_CHAN')
  detchans: key.DETCHANS if 1 <= key.DETCHANS == floor(key.DETCHANS) else null
  mission: either(renamed[word('TELESCOP')], word('TELESCOP'))
  instrument: "'' if word('INSTRUME') in no_name else word('INSTRUME')"
  # Of a matrix.
  tlmin_name: f"TLMIN{column_number('F_CHAN')}"
  first_channel: >-
    (key[tlmin_name] if 0 <= key[tlmin_name] == floor(key[tlmin_name]) else null)
    if has(tlmin_name) else 1 if has_column('F_CHAN') else null
  # Of an EBOUNDS table; unknown unless its last row bears the first one out.
  bounds_start: >-
    first(col.CHANNEL) if last(col.CHANNEL) - first(col.CHANNEL) + 1 == either(detchans, row_count)
    else null
  # Of a matrix or an ARF. Only an ARF can hold a whole grid in each row.
  low: element(col.ENERG_LO, 1) if is_kind('matrix') and is_vector('ENERG_LO') else col.ENERG_LO
  high: element(col.ENERG_HI, 1) if is_kind('matrix') and is_vector('ENERG_HI') else col.ENERG_HI

hdus:
  response-in-image:
    title: image with a response's header
    match: >-
      not is_table and word('HDUCLAS1') == 'RESPONSE'
      and word('HDUCLAS2') in ['RSP_MATRIX', 'EBOUNDS', 'SPECRESP']
      and word('EXTNAME') in matrix_names + ['EBOUNDS', 'SPECRESP']
      and (hdu_index > 0 or has_data)
    checks:
      not-a-table:
        severity: unusable
        summary: A part of a response is stored as an image
        require: is_table
        keyword: XTENSION
        message: "EXTNAME is '{key.EXTNAME}' and HDUCLAS1 is 'RESPONSE', but the HDU is no table"
        help: Write it as a binary table, with a row for each energy bin or channel.

  response-table:
    title: table of a response
    match: is_kind('matrix') or is_kind('ebounds') or is_kind('arf')
    define:
      # The HDUs that must name the same instrument. A matrix is compared with its only EBOUNDS.
      partners: >-
        head(hdus('ogip-92-007/spectrum'), 1) if is_kind('ebounds')
        else [hdu('ebounds'), hdu_at(0)] if is_kind('matrix') and length(hdus('ebounds')) == 1
        else [hdu_at(0)]

    keywords:
      - required: true
        type: string
        severity: warning
        together: keywords that identify the extension
        names:
          TELESCOP: {}
          INSTRUME: {}
          HDUCLASS: {values: [OGIP], default: OGIP}
          HDUCLAS1: {values: [RESPONSE], default: RESPONSE}
      - required: recommended
        type: string
        severity: {keyword-type: info}
        together: keywords that describe the extension
        names:
          FILTER: {}
          HDUVERS: {aliases: [HDUVERS1]}

    checks:
      empty-table:
        severity: unusable
        summary: The table has no rows
        require: row_count > 0
        keyword: NAXIS2
        message: NAXIS2 is 0, so the table holds nothing
        help: Generate the response again.
      instrument-mismatch:
        severity: warning
        summary: HDUs of the file name different missions or instruments
        for_each: {other: partners}
        require: >-
          (mission == on(other, mission) or mission in no_name or on(other, mission) in no_name)
          and (instrument in on(other, instrument) or on(other, instrument) in instrument)
        keyword: >-
          {'INSTRUME' if on(other, mission) in [mission, ''] else 'TELESCOP'}
        message: >-
          TELESCOP and INSTRUME are '{word('TELESCOP')}' and '{word('INSTRUME')}' here, but
          '{on(other, word('TELESCOP'))}' and '{on(other, word('INSTRUME'))}' in HDU
          {on(other, hdu_index)}
        help: Give the same names throughout, or take all extensions from the same response.
