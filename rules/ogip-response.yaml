format: 1
id: ogip-response
title: OGIP responses (RMF and ARF), and a spectrum against the files that it names
document: OGIP response formats (RMF and ARF)
recognise: >-
  is_table and (word('HDUCLAS1') == 'RESPONSE'
  or word('EXTNAME') in ['MATRIX', 'SPECRESP MATRIX', 'EBOUNDS', 'SPECRESP']
  or has_column('F_CHAN') or has_column('SPECRESP')
  or word('RESPFILE') not in ['', 'NONE'] or word('ANCRFILE') not in ['', 'NONE']
  or word('BACKFILE') not in ['', 'NONE'] or word('CORRFILE') not in ['', 'NONE']
  or has_column('RESPFILE') or has_column('ANCRFILE') or has_column('BACKFILE')
  or has_column('CORRFILE'))

constants:
  files: [RESPFILE, ANCRFILE, BACKFILE, CORRFILE]
  matrix_names: [MATRIX, SPECRESP MATRIX]
  no_name: ["", NONE, UNKNOWN, DUMMY]
  renamed: {AXAF: CHANDRA, GLAST: FERMI, XMM-NEWTON: XMM, ASTRO-H: HITOMI}

define:
  is_named_matrix: word('EXTNAME') in matrix_names or word('HDUCLAS2') == 'RSP_MATRIX'
  has_groups: has_column('N_GRP') or has_column('F_CHAN') or has_column('N_CHAN')
  detchans: key.DETCHANS if key.DETCHANS >= 1 else null
  mission: either(renamed[word('TELESCOP')], word('TELESCOP'))
  # Of a matrix.
  tlmin_name: f"TLMIN{column_number('F_CHAN')}"
  first_channel: key[tlmin_name] if has(tlmin_name) else 1 if has_column('F_CHAN') else null
  # Of an EBOUNDS table; unknown unless its last row bears the first one out.
  bounds_start: >-
    first(col.CHANNEL) if last(col.CHANNEL) - first(col.CHANNEL) + 1 == either(detchans, row_count)
    else null
  # Of a matrix or an ARF. Only an ARF can hold a whole grid in each row.
  low: element(col.ENERG_LO, 1) if is_kind('matrix') and is_vector('ENERG_LO') else col.ENERG_LO
  high: element(col.ENERG_HI, 1) if is_kind('matrix') and is_vector('ENERG_HI') else col.ENERG_HI

hdus:
  matrix:
    title: response matrix
    match: >-
      is_table and (has_groups and (is_named_matrix or has_column('MATRIX'))
      or word('EXTNAME') in matrix_names and (word('HDUCLAS2') == 'RSP_MATRIX'
      or has_column('ENERG_LO') and has('DETCHANS') and not has_column('SPECRESP')))
    define:
      tlmax_name: f"TLMAX{column_number('F_CHAN')}"
      last_channel: first_channel + detchans - 1
      groups: element(col.N_GRP, 1) if is_vector('N_GRP') else col.N_GRP
      # What lies beyond a row's N_GRP groups, and their elements, is padding.
      starts: head(col.F_CHAN, groups)
      sizes: head(col.N_CHAN, groups)
      ends: starts + sizes - 1
      is_in_range: sizes <= 0 or first_channel <= starts and ends <= last_channel
      needed: sum(sizes)
      used: head(col.MATRIX, needed)
      bounds: hdu('ebounds') if length(hdus('ebounds')) == 1 else null

    keywords:
      - &identification
        required: true
        type: string
        severity: warning
        together: keywords that identify the extension
        names:
          TELESCOP: {}
          INSTRUME: {}
          FILTER: {}
          HDUCLASS: {values: [OGIP]}
          HDUCLAS1: {values: [RESPONSE]}
          HDUVERS: {aliases: [HDUVERS1]}
      - required: true
        type: string
        severity: warning
        together: keywords that identify the extension
        names:
          EXTNAME: {values: [MATRIX, SPECRESP MATRIX]}
          HDUCLAS2: {values: [RSP_MATRIX]}
      - names:
          CHANTYPE:
            required: true
            type: string
            values: [PHA, PI]
            severity: {keyword-value: warning}
            help: Write 'PHA' for raw channels, or 'PI' for corrected ones.
          DETCHANS:
            required: true
            type: integer
            min: 1
            help: Give the number of channels, which is the number of rows of EBOUNDS.
          NUMGRP: {type: integer}
          NUMELT: {type: integer}
          LO_THRES: {type: real, min: 0}
          HDUCLAS3: {type: string, values: [REDIST, DETECTOR, FULL]}

    columns:
      - required: true
        type: number
        names: [N_GRP, F_CHAN, N_CHAN, MATRIX]
      - {names: [N_GRP], type: integer, when: "column_type('N_GRP') in ['E', 'D']"}
      - {names: [F_CHAN], type: integer, when: "column_type('F_CHAN') in ['E', 'D']"}
      - {names: [N_CHAN], type: integer, when: "column_type('N_CHAN') in ['E', 'D']"}

    checks:
      empty-table: &empty-table
        summary: The table has no rows
        require: row_count > 0
        keyword: NAXIS2
        message: NAXIS2 is 0, so the table holds nothing
        help: Generate the response again.
      column-shape:
        for_each: {name: [ENERG_LO, ENERG_HI, N_GRP]}
        when: is_vector(name)
        require: length(col[name]) == 1
        column: "{name}"
        message: "{name} has {length(col[name])} elements in {at}; a matrix has one in each row"

      missing-first-channel:
        severity: warning
        summary: F_CHAN has no TLMIN, so readers must guess the first channel
        when: has_column('F_CHAN')
        require: has(tlmin_name)
        keyword: "{tlmin_name}"
        message: "F_CHAN has no {tlmin_name}, so the first channel is taken to be 1"
        help: Give the number of the detector's first channel, usually 0 or 1, in that keyword.
        unless: [group-outside-channels]
      detchans-mismatch:
        - summary: DETCHANS is at odds with EBOUNDS, or with the limits of F_CHAN
          # An EBOUNDS table that contradicts itself has a finding of its own.
          when: hdus('ebounds')
          require: >-
            any(detchans == on(each, row_count) or not known(on(each, detchans))
            or detchans == on(each, detchans) for each in hdus('ebounds')) or not known(detchans)
          keyword: DETCHANS
          message: >-
            DETCHANS is {detchans} here, but {on(hdu('ebounds'), detchans)} in EBOUNDS
          help: Give the number of channels in every extension, and a row to each in EBOUNDS.
        - severity: warning
          when: on(bounds, row_count) == detchans and has(tlmin_name)
          require: key[tlmax_name] == last_channel
          keyword: "{tlmax_name}"
          message: >-
            F_CHAN has {tlmax_name} = {key[tlmax_name]}, but DETCHANS = {detchans} channels from
            {tlmin_name} = {first_channel} end at {last_channel}
          help: Give the first and the last channel of EBOUNDS in TLMIN and TLMAX of F_CHAN.
          unless: [first-channel-mismatch, group-outside-channels]
      first-channel-mismatch:
        severity: warning
        summary: The matrix and EBOUNDS number the channels differently
        when: has(tlmin_name)
        require: first_channel == on(bounds, bounds_start)
        keyword: "{tlmin_name}"
        message: >-
          F_CHAN counts from {tlmin_name} = {first_channel}, but CHANNEL in EBOUNDS from
          {on(bounds, bounds_start)}
        help: Number both alike, or a reader may shift the response by a channel.
        unless: [group-outside-channels]
      channel-type-mismatch:
        severity: warning
        summary: The matrix and EBOUNDS have different CHANTYPE
        when: >-
          word('CHANTYPE') in ['PHA', 'PI'] and on(bounds, word('CHANTYPE')) in ['PHA', 'PI']
        require: word('CHANTYPE') == on(bounds, word('CHANTYPE'))
        keyword: CHANTYPE
        message: "CHANTYPE is '{key.CHANTYPE}' here, but '{on(bounds, key.CHANTYPE)}' in EBOUNDS"
        help: Give the same type in both.
      instrument-mismatch:
        severity: warning
        summary: The matrix and EBOUNDS have different TELESCOP or INSTRUME
        for_each: {name: [TELESCOP, INSTRUME]}
        when: word(name) not in no_name and on(bounds, word(name)) not in no_name
        require: >-
          mission == on(bounds, mission) if name == 'TELESCOP'
          else word(name) == on(bounds, word(name))
        keyword: "{name}"
        message: "{name} is '{key[name]}' here, but '{on(bounds, key[name])}' in EBOUNDS"
        help: Give the same name in both, or take both from the same response.

      bad-group-count:
        - summary: N_GRP is negative, or counts more groups than the row holds
          require: finite(groups) and groups >= 0
          column: N_GRP
          message: "N_GRP is {groups} in {at}; it must be 0 or more"
          help: Give the number of entries of F_CHAN and N_CHAN that the row uses.
        - require: groups <= min(length(col.F_CHAN), length(col.N_CHAN))
          column: N_GRP
          message: >-
            N_GRP is {groups} in {at}, but F_CHAN holds {length(col.F_CHAN)} and N_CHAN
            {length(col.N_CHAN)}
      bad-group:
        - summary: A group has a negative or undefined size, or no first channel
          require: finite(sizes) and sizes >= 0
          column: N_CHAN
          message: "N_CHAN is {sizes} in {at}; it must be 0 or more"
          help: Give each group's first channel in F_CHAN, and its number of channels in N_CHAN.
        - require: finite(starts) or sizes <= 0
          column: F_CHAN
          message: "F_CHAN is {starts} in {at}"
      group-outside-channels:
        summary: A group of matrix elements lies outside the detector's channels
        require: is_in_range
        column: F_CHAN
        message: >-
          F_CHAN = {starts} and N_CHAN = {sizes} in {at} put MATRIX in channels {starts} to {ends},
          but the channels are {first_channel} to {last_channel} (DETCHANS = {detchans},
          {f'{tlmin_name} = {first_channel}' if has(tlmin_name) else f'no {tlmin_name}'})
        help: >-
          Correct the group. If the channels are numbered from 0, say so with TLMIN = 0 for F_CHAN.
        unless: [detchans-mismatch:DETCHANS]
      groups-overlap:
        severity: warning
        summary: Two neighbouring groups of a row share a channel
        when: groups > 1 and sizes > 0 and previous(sizes) > 0
        require: starts > previous(ends) or ends < previous(starts)
        column: F_CHAN
        message: >-
          F_CHAN and N_CHAN give channels {starts} to {ends} in {at}, and {previous(starts)} to
          {previous(ends)} in the group before
        help: Give each channel to one group; readers differ on whether overlaps add up.
        unless: [group-outside-channels, short-matrix-row]
      short-matrix-row:
        summary: A row holds fewer matrix elements than its groups need
        when: type_of(col.MATRIX) == 'number' and all(is_in_range)
        require: length(col.MATRIX) >= needed
        column: MATRIX
        message: >-
          MATRIX holds {length(col.MATRIX)} elements in {at}, but N_CHAN adds up to {needed}
        help: Store one element for each channel of each group, or correct N_CHAN.
      wrong-total:
        - severity: warning
          summary: NUMGRP or NUMELT is not what the rows add up to
          when: has('NUMGRP') and row_count > 0
          require: key.NUMGRP == total(groups)
          keyword: NUMGRP
          message: "NUMGRP is {key.NUMGRP}, but N_GRP adds up to {total(groups)}"
          help: Correct the keyword or remove it; some readers size their arrays by it.
          unless: &broken-rows
            - bad-group-count
            - bad-group
            - group-outside-channels
            - short-matrix-row
            - column-shape
            - fits/array-outside-heap
        - when: has('NUMELT') and row_count > 0
          require: key.NUMELT == total(needed)
          keyword: NUMELT
          message: "NUMELT is {key.NUMELT}, but N_CHAN adds up to {total(needed)}"
          unless: *broken-rows

      non-finite-response:
        severity: warning
        summary: A matrix element or an effective area is NaN or infinite
        require: finite(used)
        column: MATRIX
        message: "MATRIX is {used} in {at}; it must be finite"
        help: Write 0 where there is no response. One such value spoils every fit.
      negative-response:
        severity: warning
        summary: A matrix element or an effective area is negative
        require: used >= 0 or not finite(used)
        column: MATRIX
        message: "MATRIX is {used} in {at}"
        help: Write 0 where there is no response.
      zero-response:
        severity: warning
        summary: No matrix element, or no effective area, is above 0
        when: row_count > 0 and type_of(used) == 'number'
        require: known(first(1 if used > 0 else null))
        column: MATRIX
        message: no element of MATRIX is above 0, so every model predicts no counts
        help: Generate the response again, and check the region and times that it is made for.
        unless: [non-finite-response, negative-response, fits/array-outside-heap]

  ebounds:
    title: EBOUNDS table
    # Maps and cubes have a table of this name too, with no claim to be part of a response.
    match: >-
      is_table and not is_kind('matrix') and not has_column('SPECRESP')
      and (word('HDUCLAS2') == 'EBOUNDS'
      or word('EXTNAME') == 'EBOUNDS' and (word('HDUCLAS1') == 'RESPONSE' or hdus('matrix'))
      or has_column('CHANNEL') and has_column('E_MIN') and has_column('E_MAX')
      and word('HDUCLAS1') in ['', 'RESPONSE'] and hdus('matrix'))
    required: hdus('matrix')
    define:
      # Some writers turn the edges round with the rows when energies descend.
      is_all_reversed: row_count > 1 and count(col.E_MIN < col.E_MAX) == 0

    keywords:
      - *identification
      - required: true
        type: string
        severity: warning
        together: keywords that identify the extension
        names:
          EXTNAME: {values: [EBOUNDS]}
          HDUCLAS2: {values: [EBOUNDS]}
          CHANTYPE: {values: [PHA, PI]}
          DETCHANS: {type: integer, min: 1}

    columns:
      - required: true
        type: number
        shape: scalar
        severity: {column-unit: warning, column-value: warning}
        names:
          CHANNEL: {}
          E_MIN: {finite: true, min: 0, unit: keV}
          E_MAX: {finite: true, unit: keV}
      - {names: [CHANNEL], type: integer, when: "column_type('CHANNEL') in ['E', 'D']"}

    checks:
      empty-table: *empty-table
      detchans-mismatch:
        severity: error
        when: row_count > 0
        require: row_count == either(detchans, on(hdu('matrix'), detchans))
        keyword: DETCHANS
        message: >-
          EBOUNDS has {row_count} rows, but DETCHANS is
          {either(detchans, on(hdu('matrix'), detchans))}; each CHANNEL needs one row
      channels-not-consecutive:
        summary: The channel numbers of EBOUNDS do not rise by one from row to row
        require: finite(col.CHANNEL) and col.CHANNEL == previous(col.CHANNEL) + 1
        column: CHANNEL
        message: "CHANNEL is {col.CHANNEL} in {at}, after {previous(col.CHANNEL)}"
        help: Give each channel one row, from the first to the last.
        unless: [detchans-mismatch, column-shape:CHANNEL]
      reversed-bin:
        - summary: An energy bin ends below its start
          require: col.E_MIN <= col.E_MAX or is_all_reversed
          column: E_MAX
          message: "E_MAX is {col.E_MAX} in {at}, below E_MIN = {col.E_MIN}"
          help: Put the lower edge in the first column, also where energies descend by row.
        - severity: warning
          when: is_all_reversed
          require: col.E_MIN <= col.E_MAX
          column: E_MAX
          message: "E_MIN and E_MAX are swapped throughout: {col.E_MIN} and {col.E_MAX} in {at}"
      empty-bin:
        severity: warning
        summary: An energy bin has no width
        when: hdus('matrix')
        require: col.E_MIN != col.E_MAX
        column: E_MAX
        message: "E_MIN and E_MAX are both {col.E_MIN} in {at}"
        help: Remove the bin or widen it; fitting packages divide by its width.
        unless: [column-value:E_MIN, column-value:E_MAX, reversed-bin]
      bins-not-contiguous:
        severity: warning
        summary: Energy bins leave a gap or overlap
        # The margin is wide, as these bounds are nominal and often rounded.
        when: hdus('matrix')
        require: >-
          close(col.E_MIN, previous(col.E_MAX), 1e-4) or close(col.E_MAX, previous(col.E_MIN), 1e-4)
        column: E_MIN
        message: >-
          E_MIN is {col.E_MIN} in {at}, but the channel before runs from {previous(col.E_MIN)} to
          E_MAX = {previous(col.E_MAX)}
        help: Start each bin where the one before it ends.
        unless:
          - column-value:E_MIN
          - column-value:E_MAX
          - reversed-bin
          - empty-bin
          - detchans-mismatch
          - channels-not-consecutive
      no-matrix:
        severity: warning
        summary: The file holds an EBOUNDS table and nothing for it to describe
        when: not hdus('matrix')
        require: anywhere(has_data and not is_kind('ebounds'))
        message: the file has EBOUNDS but no MATRIX extension, so it cannot serve as a response
        help: Add the matrix, unless the file is meant to give only the channels' energies.

  arf:
    title: effective area (ARF)
    # With THETA it is a calibration table over off-axis angles, from which ARFs are made.
    match: >-
      is_table and not is_kind('matrix') and not has_column('THETA')
      and (has_column('SPECRESP') and (word('EXTNAME') == 'SPECRESP'
      or word('HDUCLAS2') == 'SPECRESP' or has_column('ENERG_LO') and has_column('ENERG_HI')
      and word('HDUCLAS1') in ['', 'RESPONSE'] and word('HDUCLAS2') in ['', 'RSP_MATRIX'])
      or word('EXTNAME') == 'SPECRESP'
      and (word('HDUCLAS2') == 'SPECRESP' or has_column('ENERG_LO')))

    keywords:
      - *identification
      - required: true
        type: string
        severity: warning
        together: keywords that identify the extension
        names:
          EXTNAME: {values: [SPECRESP]}
          HDUCLAS2: {values: [SPECRESP]}

    columns:
      # Modulation factors, which have no unit, are stored in this format too.
      SPECRESP: {required: true, type: number, unit: [cm**2, ""], severity: {column-unit: warning}}

    checks:
      empty-table: *empty-table
      vector-length-mismatch:
        summary: The columns of a type II ARF differ in length
        for_each: {name: [ENERG_LO, ENERG_HI]}
        when: is_vector(name) or is_vector('SPECRESP')
        require: length(col[name]) == length(col.SPECRESP)
        column: "{name}"
        together: true
        message: >-
          SPECRESP has {length(col.SPECRESP)} elements in {at}, against {length(col[name])} in
          {subjects}
        help: Give each column one element per energy bin.
      non-finite-response:
        require: finite(col.SPECRESP)
        column: SPECRESP
        message: "SPECRESP is {col.SPECRESP} in {at}; it must be finite"
      negative-response:
        require: col.SPECRESP >= 0 or not finite(col.SPECRESP)
        column: SPECRESP
        message: "SPECRESP is {col.SPECRESP} in {at}"
      zero-response:
        when: row_count > 0 and type_of(col.SPECRESP) == 'number'
        require: known(first(1 if col.SPECRESP > 0 else null))
        column: SPECRESP
        message: SPECRESP is nowhere above 0, so every model predicts no counts
        unless: [non-finite-response, negative-response, fits/array-outside-heap]

  energy-grid:
    title: table of energy bins
    match: is_kind('matrix') or is_kind('arf')
    define:
      # The grid may descend. The margin is for edges that were worked out in single precision.
      meets: close(low, previous(high), 5e-6) or close(high, previous(low), 5e-6)
    columns:
      - required: true
        type: number
        finite: true
        unit: keV
        severity: {column-unit: warning}
        names: [ENERG_LO, ENERG_HI]

    checks:
      reversed-bin:
        severity: error
        require: low <= high
        column: ENERG_HI
        message: "ENERG_HI is {high} in {at}, below ENERG_LO = {low}"
        unless: [column-value:ENERG_LO, column-value:ENERG_HI]
      empty-bin:
        require: low != high
        column: ENERG_HI
        message: "ENERG_LO and ENERG_HI are both {low} in {at}"
      energy-not-positive:
        severity: warning
        summary: The energy grid starts at or below 0
        require: low > 0
        column: ENERG_LO
        message: "ENERG_LO is {low} in {at}, where most models cannot be evaluated"
        help: Start the grid a little above 0, in the RMF and the ARF alike.
        unless: [column-value:ENERG_LO]
      bins-not-contiguous:
        - require: meets
          column: ENERG_LO
          message: >-
            ENERG_LO is {low} in {at}, but the bin before runs from {previous(low)} to
            ENERG_HI = {previous(high)}
          unless: &grid-at-fault
            - reversed-bin
            - empty-bin
            - column-value:ENERG_LO
            - column-value:ENERG_HI
        - when: meets
          require: low != previous(previous(low)) and high != previous(previous(high))
          column: ENERG_LO
          message: "ENERG_LO turns back in {at}, to {low} after {previous(low)}"
          unless: *grid-at-fault
      unit-mismatch:
        severity: warning
        summary: The lower and the upper edges of the bins have different units
        require: >-
          close(unit_factor(column_key('ENERG_LO', 'TUNIT'), column_key('ENERG_HI', 'TUNIT')),
          1, 1e-9)
        column: ENERG_HI
        message: >-
          ENERG_LO is in '{column_key('ENERG_LO', 'TUNIT')}', but ENERG_HI in
          '{column_key('ENERG_HI', 'TUNIT')}'
        help: Give both in keV, which is what fitting packages assume.

  spectrum:
    title: spectrum that names other files
    match: named and is_kind('ogip-92-007/spectrum')
    constants:
      place: {RESPFILE: 0, ANCRFILE: 1, BACKFILE: 2, CORRFILE: 3}
      product:
        RESPFILE: a response matrix
        ANCRFILE: an effective area (ARF)
        BACKFILE: a spectrum
        CORRFILE: a spectrum
      placeholder: '(?i) *(CALDB:.*|\$CALDB/.*|(CALDB|%match%) *([\[{].*)?)'
      matrix_columns: [ENERG_LO, ENERG_HI, N_GRP, F_CHAN, N_CHAN, MATRIX]
      arf_columns: [ENERG_LO, ENERG_HI, SPECRESP]
    define:
      named: >-
        [name for name in files
        if (known(first(1 if blank_if(col[name], ['NONE']) else null)) if has_column(name)
        else word(name) not in ['', 'NONE'])]
      references: >-
        [('' if matches(value(name), placeholder) else blank_if(value(name), ['NONE']))
        if name in named else '' for name in files]
      rmf: link(references[0], 'matrix')
      arf: link(references[1], 'arf')
      named_background: link(references[2], 'ogip-92-007/spectrum')
      # Chandra's catalogue names the spectrum's own file, and holds the background in another HDU.
      other_spectra: "[each for each in hdus('ogip-92-007/spectrum') if not is_here(each)]"
      background: >-
        other_spectra[0] if not has_column('BACKFILE') and either(is_here(named_background), false)
        and other_spectra else named_background
      correction: link(references[3], 'ogip-92-007/spectrum')
      targets: "[rmf, arf, background, correction]"
      # A column is in both lists, as its rows may differ.
      reached: >-
        [name for name in named if has_column(name) or status(targets[place[name]]) == 'ok']
      unreached: "[name for name in named if has_column(name) or name not in reached]"
      is_right_kind: >-
        [on(rmf, is_kind('matrix')), on(arf, is_kind('arf')),
        on(background, is_kind('ogip-92-007/spectrum')),
        on(correction, is_kind('ogip-92-007/spectrum'))]
      spectra: "[name for name in reached if name in ['BACKFILE', 'CORRFILE']]"
      with_channels: "[name for name in reached if name != 'ANCRFILE']"

      # These are evaluated in the other files too.
      numbered_from: >-
        column_key('CHANNEL', 'TLMIN') if has(f"TLMIN{column_number('CHANNEL')}")
        else min(lowest(col.CHANNEL), 1)
      members: >-
        length(hdus('matrix')) if is_kind('matrix')
        else row_count if is_vector('SPECRESP' if is_kind('arf') else 'CHANNEL')
        else length(hdus('arf')) if is_kind('arf') else length(hdus('ogip-92-007/spectrum'))
      channel_count: highest(length(col.CHANNEL)) if is_vector('CHANNEL') else row_count
      channel_range: highest(col.CHANNEL) - lowest(col.CHANNEL) + 1
      channel_span: >-
        f'{channel_count} values from {lowest(col.CHANNEL)} to {highest(col.CHANNEL)}'
        if channel_count else 'no values'
      hdu_label: f"HDU {hdu_index} ({either(key.EXTNAME, 'unnamed')})"
      ebounds_from: on(hdu('ebounds'), bounds_start)
      ebounds_rows: on(hdu('ebounds'), row_count)
      ebounds_count: on(hdu('ebounds'), detchans)
      ebounds_size: >-
        f'{ebounds_rows} rows and DETCHANS = {ebounds_count}' if known(ebounds_count)
        else f'{ebounds_rows} rows'
      # What a matrix or an ARF cannot be used without.
      lacking: >-
        [each for each in (matrix_columns if is_kind('matrix') else arf_columns)
        if not has_column(each)]
        + (['EBOUNDS'] if is_kind('matrix') and not hdus('ebounds') else [])
      energy_unit: either(column_key('ENERG_LO', 'TUNIT'), 'keV')
      # A first edge at 0 is often moved up a little, in one of the two files only.
      low_kev: max(low * either(unit_factor(energy_unit, 'keV'), 1), 1e-3)
      high_kev: high * either(unit_factor(column_key('ENERG_HI', 'TUNIT'), 'keV'), 1)

      # A TLMIN that is no number is the response's own fault, and EBOUNDS then decides.
      matrix_from: on(rmf, either(first_channel + 0, ebounds_from))
      responses: "[name for name in reached if name in ['RESPFILE', 'ANCRFILE']]"
      has_both: is_right_kind[0] and is_right_kind[1]
      # A type II ARF holds a grid in each row; any other grid runs down the rows.
      arf_grid: with_row(arf, max(target_row(arf), 1) * on(arf, 1 if is_vector('ENERG_LO') else 0))
      rmf_grid: with_row(rmf, 0)
      arf_bins: on(arf_grid, length(col.ENERG_LO) if is_vector('ENERG_LO') else row_count)
      rmf_bins: on(rmf, row_count)
      odd_low: first_difference(series(arf_grid, low_kev), series(rmf_grid, low_kev), 2e-5)
      odd_high: first_difference(series(arf_grid, high_kev), series(rmf_grid, high_kev), 2e-5)
      odd_bin: odd_low if odd_low else odd_high
      bad_low: first_difference(series(arf_grid, low_kev), series(rmf_grid, low_kev), 5e-4)
      bad_high: first_difference(series(arf_grid, high_kev), series(rmf_grid, high_kev), 5e-4)
      is_off_grid: >-
        'RESPFILE' in reached and 'ANCRFILE' in reached and has_both and arf_bins == rmf_bins
        and (odd_low > 0 or odd_high > 0)

    checks:
      placeholder-name:
        severity: info
        summary: A file is left for the fitting package to find
        for_each: {name: unreached}
        require: not matches(value(name), placeholder)
        keyword_or_column: "{name}"
        message: "{name} is '{value(name)}', which is for a fitting package to resolve"
        help: Give the file's own name to have it compared with the spectrum.
      linked-file-absent:
        severity: warning
        summary: A file that the spectrum names is not there
        for_each: {name: unreached}
        require: status(targets[place[name]]) != 'absent'
        keyword_or_column: "{name}"
        message: &not-reached >-
          {name} is '{value(name)}'{' in row ' if has_column(name) else ''}{row if has_column(name)
          else ''}, but {reason(targets[place[name]])}
        help: Put the file where the name leads from the spectrum's folder, or correct the name.
        unless: &illegible [fits/header-not-ascii:same, fits/cell-not-ascii:same]
      link-not-followed:
        severity: warning
        summary: A file is named by a URL, or with cfitsio's extended syntax
        for_each: {name: unreached}
        require: status(targets[place[name]]) not in ['url', 'filter']
        keyword_or_column: "{name}"
        message: *not-reached
        help: Name a local file, with at most an extension in brackets or a number in braces.
      linked-file-unusable:
        - severity: warning
          summary: A file that the spectrum names cannot be read, or lacks the part that is named
          for_each: {name: unreached}
          require: status(targets[place[name]]) in ['ok', 'absent', 'url', 'filter']
          keyword_or_column: "{name}"
          message: *not-reached
          help: Correct the name, or run fitsval on that file to see what is wrong with it.
          unless: *illegible
        - for_each: {name: reached}
          when: target_row(targets[place[name]]) > 1 and is_right_kind[place[name]]
          require: target_row(targets[place[name]]) <= on(targets[place[name]], members)
          keyword_or_column: "{name}"
          message: >-
            {name} is '{value(name)}', but that file holds only {on(targets[place[name]], members)}
            to choose from
        - for_each: {name: responses}
          when: is_right_kind[place[name]]
          require: on(targets[place[name]], not lacking)
          keyword_or_column: "{name}"
          message: >-
            {name} is '{value(name)}', but that file has no
            {on(targets[place[name]], join(lacking, ' and no '))}
      wrong-kind-of-file:
        summary: A file that the spectrum names is another kind of product
        for_each: {name: reached}
        require: is_right_kind[place[name]]
        keyword_or_column: "{name}"
        message: >-
          {name} is '{value(name)}', which leads to {on(targets[place[name]], hdu_label)} and not
          to {product[name]}
        help: Name the right file. RESPFILE and ANCRFILE are often swapped.
      spectrum-is-own-background:
        severity: warning
        summary: BACKFILE or CORRFILE leads back to the spectrum itself
        for_each: {name: spectra}
        # A Chandra grating spectrum has its background in further columns.
        when: not has_column('BACKGROUND_UP')
        require: >-
          not is_here(targets[place[name]])
          or is_vector('CHANNEL') and target_row(targets[place[name]]) != 0
          and (not has_column(name) or target_row(targets[place[name]]) != row)
        keyword_or_column: "{name}"
        message: "{name} is '{value(name)}', which is this spectrum, so nothing is left to fit"
        help: Name the other spectrum, or write 'none'.

      # If the spectrum is the odd one out, the finding about its response speaks for all.
      channel-count-differs:
        - summary: The response or the background has another DETCHANS than the spectrum
          for_each: {name: with_channels}
          when: is_right_kind[place[name]]
          require: detchans == on(targets[place[name]], detchans)
          keyword_or_column: "{name}"
          message: >-
            DETCHANS is {detchans} here, but {on(targets[place[name]], detchans)} in {name}
            '{value(name)}'
          help: Use files that were made for the same channels, or rebin them alike.
          unless: [ogip-92-007/detchans-mismatch, channel-count-differs:RESPFILE]
        - when: >-
            'RESPFILE' in reached and is_right_kind[0]
            and either(detchans == on(rmf, detchans), true)
            and on(rmf, length(hdus('ebounds')) == 1)
          require: detchans == on(rmf, ebounds_rows) and detchans == on(rmf, ebounds_count)
          keyword_or_column: RESPFILE
          message: >-
            DETCHANS is {detchans} here, but EBOUNDS has {on(rmf, ebounds_size)} in RESPFILE
            '{value('RESPFILE')}'
          unless: [ogip-92-007/detchans-mismatch]
      channel-numbering-differs:
        - summary: The response or the background numbers its channels otherwise than the spectrum
          when: "'RESPFILE' in reached and is_right_kind[0]"
          require: >-
            numbered_from == matrix_from
            or numbered_from == either(on(rmf, ebounds_from), matrix_from)
          keyword_or_column: RESPFILE
          message: >-
            CHANNEL counts from {numbered_from} here, but F_CHAN from {matrix_from} in RESPFILE
            '{value('RESPFILE')}' (by its TLMIN, or 1 without one)
          help: Number the channels alike in both files, or counts are fitted at the wrong energy.
          unless: &channels-at-fault
            - channel-count-differs:same
            - channel-numbering-differs:RESPFILE
            - ogip-92-007/detchans-mismatch
            - value-outside-limits:CHANNEL
        # The response contradicts itself, and readers that go by the other part accept the pair.
        - severity: warning
          when: >-
            'RESPFILE' in reached and is_right_kind[0]
            and on(rmf, has(tlmin_name) and first_channel != ebounds_from)
          require: numbered_from != matrix_from and numbered_from != on(rmf, ebounds_from)
          keyword_or_column: RESPFILE
          message: >-
            CHANNEL counts from {numbered_from} here, but RESPFILE '{value('RESPFILE')}' from
            {matrix_from} by TLMIN of F_CHAN and from {on(rmf, ebounds_from)} in EBOUNDS
          unless: *channels-at-fault
        - severity: error
          for_each: {name: spectra}
          when: is_right_kind[place[name]]
          require: numbered_from == on(targets[place[name]], numbered_from)
          keyword_or_column: "{name}"
          message: >-
            CHANNEL counts from {numbered_from} here, but from
            {on(targets[place[name]], numbered_from)} in {name} '{value(name)}'
          unless: *channels-at-fault
      channels-not-covered:
        summary: The background lacks channels that the spectrum has
        for_each: {name: spectra}
        when: is_right_kind[place[name]]
        require: >-
          on(targets[place[name]], lowest(col.CHANNEL)) <= lowest(col.CHANNEL)
          and on(targets[place[name]], highest(col.CHANNEL)) >= highest(col.CHANNEL)
          and on(targets[place[name]], channel_count) >= min(channel_count, channel_range)
        keyword_or_column: "{name}"
        message: >-
          CHANNEL has {channel_span} here, but {on(targets[place[name]], channel_span)} in {name}
          '{value(name)}'
        help: Extract both spectra over the same channels.
        unless:
          - channel-count-differs
          - channel-numbering-differs
          - ogip-92-007/detchans-mismatch
          - value-outside-limits:CHANNEL

      energy-grid-differs:
        - summary: The ARF and the RMF have different energy bins
          when: "'RESPFILE' in reached and 'ANCRFILE' in reached and has_both"
          require: arf_bins == rmf_bins
          keyword_or_column: ANCRFILE
          message: >-
            ANCRFILE '{value('ANCRFILE')}' has {arf_bins} bins from ENERG_LO to ENERG_HI, but
            RESPFILE '{value('RESPFILE')}' has {rmf_bins}
          help: Generate the ARF on the energy grid of this RMF.
        - when: is_off_grid
          require: bad_low == 0
          keyword_or_column: ANCRFILE
          message: >-
            ENERG_LO of bin {bad_low} is {value_at(series(arf_grid, low), bad_low)}
            {on(arf, energy_unit)} in ANCRFILE '{value('ANCRFILE')}', but
            {value_at(series(rmf_grid, low), bad_low)} {on(rmf, energy_unit)} in RESPFILE
            '{value('RESPFILE')}'
        - when: is_off_grid
          require: bad_low != 0 or bad_high == 0
          keyword_or_column: ANCRFILE
          message: >-
            ENERG_HI of bin {bad_high} is {value_at(series(arf_grid, high), bad_high)}
            {on(arf, energy_unit)} in ANCRFILE '{value('ANCRFILE')}', but
            {value_at(series(rmf_grid, high), bad_high)} {on(rmf, energy_unit)} in RESPFILE
            '{value('RESPFILE')}'
        # Rounding to four digits explains this much, but so does a slip on a calorimeter's grid.
        - severity: warning
          when: is_off_grid
          require: bad_low != 0 or bad_high != 0
          keyword_or_column: ANCRFILE
          message: >-
            ENERG_LO to ENERG_HI of bin {odd_bin} is {value_at(series(arf_grid, low), odd_bin)} to
            {value_at(series(arf_grid, high), odd_bin)} {on(arf, energy_unit)} in ANCRFILE
            '{value('ANCRFILE')}', but {value_at(series(rmf_grid, low), odd_bin)} to
            {value_at(series(rmf_grid, high), odd_bin)} {on(rmf, energy_unit)} in RESPFILE
            '{value('RESPFILE')}'

      channel-type-differs:
        severity: warning
        summary: The response or the background has another CHANTYPE than the spectrum
        for_each: {name: with_channels}
        when: is_right_kind[place[name]] and word('CHANTYPE') in ['PHA', 'PI']
        require: >-
          on(targets[place[name]], word('CHANTYPE')) == word('CHANTYPE')
          or on(targets[place[name]], word('CHANTYPE') not in ['PHA', 'PI'])
        keyword_or_column: "{name}"
        message: >-
          CHANTYPE is '{key.CHANTYPE}' here, but '{on(targets[place[name]], key.CHANTYPE)}' in
          {name} '{value(name)}'
        help: Use files made for the same type of channel, or correct the keyword.
        unless: [channel-type-differs:RESPFILE]
      telescope-differs:
        severity: warning
        summary: A file that the spectrum names is for another TELESCOP
        for_each: {name: reached}
        when: is_right_kind[place[name]] and mission not in no_name
        require: >-
          on(targets[place[name]], mission) == mission
          or on(targets[place[name]], mission in no_name)
        keyword_or_column: "{name}"
        message: >-
          TELESCOP is '{key.TELESCOP}' here, but '{on(targets[place[name]], key.TELESCOP)}' in
          {name} '{value(name)}'
        help: Name the file that belongs to this spectrum, or correct the keyword.
        unless: [telescope-differs:RESPFILE]
      instrument-differs:
        severity: warning
        summary: A file that the spectrum names is for another INSTRUME
        for_each: {name: reached}
        when: is_right_kind[place[name]] and word('INSTRUME') not in no_name
        require: >-
          on(targets[place[name]], word('INSTRUME')) == word('INSTRUME')
          or on(targets[place[name]], word('INSTRUME') in no_name)
        keyword_or_column: "{name}"
        message: >-
          INSTRUME is '{key.INSTRUME}' here, but '{on(targets[place[name]], key.INSTRUME)}' in
          {name} '{value(name)}'
        help: Name the file that belongs to this spectrum, or correct the keyword.
        unless: [instrument-differs:RESPFILE, telescope-differs]

waivers:
  chandra-headers:
    when: word('TELESCOP') in ['CHANDRA', 'AXAF']
    rules: [missing-keyword:FILTER, keyword-type:FILTER, keyword-value:EXTNAME]
    to: info
    reason: Chandra has no filters, and its software has its own names for these extensions.
  older-edition:
    when: has('HDUVERS1')
    rules: [keyword-alias:HDUVERS]
    to: info
    reason: Older software names the keyword HDUVERS1.
  channel-labels:
    when: &labels-other-data >-
      is_kind('ebounds') and not hdus('matrix') and anywhere(has_data and not is_kind('ebounds'))
    rules:
      - missing-column
      - column-type
      - column-shape
      - empty-table
      - detchans-mismatch
      - channels-not-consecutive
      - reversed-bin
    to: warning
    reason: No matrix depends on this EBOUNDS table; it only labels the channels of other data.
  channel-labels-header:
    when: *labels-other-data
    rules: [missing-keyword]
    to: info
    reason: This EBOUNDS table is no part of a response, so nothing matches it by its header.
  gecam-overflow-channels:
    when: matches(word('TELESCOP'), 'GECAM.*')
    rules: [reversed-bin:E_MAX]
    to: warning
    reason: GECAM appends channels for its detectors' overflow, whose bounds form no energy grid.
