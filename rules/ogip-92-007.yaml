format: 1
id: ogip-92-007
title: OGIP spectra (PHA files), types I and II
document: OGIP/92-007
recognise: word('HDUCLAS1') == 'SPECTRUM' or word('EXTNAME') == 'SPECTRUM' or has('DETCHANS')

constants:
  own_keywords: [DETCHANS, CHANTYPE, POISSERR, BACKFILE, RESPFILE, AREASCAL]
  column_order: [CHANNEL, COUNTS, RATE, STAT_ERR, SYS_ERR, QUALITY, GROUPING, AREASCAL, BACKSCAL]
  number_columns: [CHANNEL, COUNTS, RATE, STAT_ERR, EXPOSURE, AREASCAL, BACKSCAL, CORRSCAL]

define:
  has_data_column: has_column('COUNTS') or has_column('RATE')
  # SIMPUT and optical spectra use the same names, so a name needs a second clue.
  looks_like_pha: >-
    has_column('CHANNEL') or keywords(own_keywords)
    or (word('HDUCLASS') == 'OGIP' or has_data_column) and not has_column('FLUXDENSITY')
  is_named: word('HDUCLAS1') == 'SPECTRUM' or word('EXTNAME') == 'SPECTRUM'
  is_time_series: >-
    word('EXTNAME') in ['EVENTS', 'RATE', 'LIGHTCURVE'] and has_column('TIME')
    and not has_column('CHANNEL') and not has('DETCHANS')

hdus:
  spectrum:
    title: spectrum
    match: >-
      is_table and (is_named and looks_like_pha and not is_time_series
      or word('HDUCLAS1') == '' and has('DETCHANS') and has_column('CHANNEL') and has_data_column)
    assume: is_table
    define:
      data_name: "'COUNTS' if has_column('COUNTS') or not has_column('RATE') else 'RATE'"
      is_type_ii: either(is_vector(data_name), is_vector('CHANNEL'))
      channel_count: highest(length(col.CHANNEL)) if is_type_ii else row_count
      tlmin_name: f"TLMIN{column_number('CHANNEL')}"
      tlmax_name: f"TLMAX{column_number('CHANNEL')}"
      detchans: key.DETCHANS if key.DETCHANS >= 1 else null
      first_legal: key[tlmin_name] if has(tlmin_name) else 1
      last_legal: key[tlmax_name] if has(tlmax_name) else first_legal + detchans - 1
      starts_at_one: lowest(col.CHANNEL) == 1
      is_subset: channel_count < detchans
      is_grouped_by_channel: is_vector('GROUPING') or not is_type_ii
      data_unit: >-
        column_key(data_name, 'TUNIT') if either(column_key(data_name, 'TUNIT'), '')
        else 'count' if data_name == 'COUNTS' else 'count/s'
      # A date may carry its own time of day. An end with none may be as late as midnight.
      began: >-
        mjd(value('DATE-OBS')) + (0 if 'T' in value('DATE-OBS')
        else either(seconds_of_day(value('TIME-OBS')), 0) / 86400)
      ended: >-
        mjd(value('DATE-END')) + (0 if 'T' in value('DATE-END')
        else either(seconds_of_day(value('TIME-END')), 86399.999) / 86400)
      start_time: either(value('TIME-OBS'), '')
      end_time: either(value('TIME-END'), '')
      clock_start: either(key.TSTARTI + key.TSTARTF, key.TSTART)
      clock_stop: either(key.TSTOPI + key.TSTOPF, key.TSTOP)

    keywords:
      - section: "3.1"
        required: true
        names:
          EXTNAME:
            type: string
            values: [SPECTRUM]
            help: Name the extension SPECTRUM. Use EXTVER to tell several spectra apart.
          TELESCOP: {type: string, help: Give the mission's name.}
          INSTRUME: {type: string, help: Give the instrument's name.}
          FILTER: {type: string, or_column: true, help: "Give the filter's name, or 'none'."}
          EXPOSURE:
            type: real
            above: 0
            or_column: true
            help: Give the integration time in seconds, corrected for dead time.
          CORRSCAL: {type: real, or_column: true, help: "Give the scale of CORRFILE, or 1.0."}
          HDUCLASS:
            type: string
            values: [OGIP]
            severity: {keyword-value: warning}
            help: Write HDUCLASS = 'OGIP'.
          HDUCLAS1:
            type: string
            values: [SPECTRUM]
            severity: {keyword-value: warning}
            help: Write HDUCLAS1 = 'SPECTRUM'.
          HDUVERS:
            type: string
            aliases: [HDUVERS1]
            pattern: ' *1\.[0-9]+(\.[0-9]+)?[a-z]?'
            expect: a version of the format, such as '1.2.1'
            severity: {keyword-value: warning}
            help: Write HDUVERS = '1.2.1'.
          CHANTYPE:
            type: string
            values: [PHA, PI]
            help: Write 'PHA' for raw channels, or 'PI' for corrected ones.
          DETCHANS: {type: integer, min: 1, help: Give the number of channels that the detector has.}
      - section: "3.1"
        required: true
        type: string
        or_column: true
        together: the names of the spectrum's other files
        help: Give each file's name, or 'none'.
        names: [BACKFILE, CORRFILE, RESPFILE, ANCRFILE]
      - section: "3.1"
        required: true
        type: real
        above: 0
        or_column: true
        severity: {keyword-value: warning, column-value: warning}
        help: Give a positive scale; 1.0 means none.
        names: [AREASCAL, BACKSCAL]
      - section: "3.1"
        names:
          POISSERR:
            type: logical
            or_column: true
            required: not has_column('STAT_ERR') and data_name == 'COUNTS'
            help: Write POISSERR = T for Poisson errors, or POISSERR = F and a STAT_ERR column.
      - section: "3.1"
        when: has_column('STAT_ERR')
        names:
          POISSERR:
            required: recommended
            or_column: true
            help: Write POISSERR = F beside a STAT_ERR column.
      - section: "3.1"
        required: recommended
        together: optional keywords that describe the observation
        names:
          OBJECT: {type: string, or_column: true}
          CREATOR: {type: string}
          DATE-OBS: {type: string, format: date, or_column: true}
          DATE-END: {type: string, format: date, or_column: true}
          HDUCLAS2:
            type: string
            values: [TOTAL, NET, BKG]
          HDUCLAS3:
            type: string
            values: [COUNT, RATE]
      - section: "3.1"
        names:
          HDUCLAS4: {type: string, values: ["TYPE:I", "TYPE:II"]}
          TIME-OBS: {type: string, format: time, or_column: true}
          TIME-END: {type: string, format: time, or_column: true}
          XFLTn: {type: [string, real]}
          RA-OBJ: &right-ascension {type: real, min: 0, max: 360}
          DEC-OBJ: &declination {type: real, min: -90, max: 90}
          RA_OBJ: *right-ascension
          DEC_OBJ: *declination
          EQUINOX: {type: real, above: 0}
          TSTART: {type: real}
          TSTOP: {type: real}
          MJDREF: {type: real}
      # Each stands for a column that would hold nothing else.
      - section: "3.2"
        type: real
        names:
          STAT_ERR: {min: 0, help: Write STAT_ERR = 0 if there is no such column.}
          SYS_ERR: {min: 0, max: 1, help: "Give a fraction, not a percentage; 0 means none."}
          QUALITY: {values: [0, 1, 2, 3, 4, 5], help: Write QUALITY = 0 if all channels are good.}
          GROUPING:
            values: [0, 1]
            help: Write GROUPING = 0 if the channels are not grouped.
            unless: [grouping-flag]

    columns:
      - section: "3.2"
        severity: {column-type: warning, column-unit: warning}
        unless: [text-for-numbers:same]
        names:
          CHANNEL: {required: true, type: [I, J], unit: [chan, adu, ""]}
          COUNTS: {type: [I, J, D], finite: true, unit: [count, count/chan]}
          RATE: {type: [E, D], finite: true, unit: [count/s, count/s/chan, /s]}
          STAT_ERR: {type: [E, D], finite: true, min: 0}
          SYS_ERR: {type: [E, D], finite: true, min: 0, max: 1, unit: [""]}
          QUALITY: {type: I, values: [0, 1, 2, 3, 4, 5], unit: [""]}
          GROUPING: {type: I, unit: [""]}
          DQF: {type: I, values: [1, -1, 0]}
          AREASCAL: {type: [E, D], finite: true}
          BACKSCAL: {type: [E, D], finite: true}
      - section: "3.3"
        unless: [text-for-numbers:same]
        names:
          SPEC_NUM:
            required: is_type_ii and not (row_count == 1 and has('SPEC_NUM'))
            type: I
            shape: scalar
            severity: warning
            help: Number the spectra of a type II table in a 2-byte SPEC_NUM column.
            unless: [scalar-channel]
          ROWID: {type: string}
          EXPOSURE: {type: [E, D], finite: true, unit: s, severity: {column-value: error}}
          CORRSCAL: {type: [E, D], finite: true, shape: scalar}
          POISSERR: {type: logical, severity: error}
      - section: "3.3"
        type: string
        severity: error
        names: [BACKFILE, CORRFILE, RESPFILE, ANCRFILE, FILTER]
      - section: "3.3"
        type: string
        names: [DATE-OBS, TIME-OBS, DATE-END, TIME-END]

    checks:
      not-binary-table:
        section: "3.2"
        summary: The spectrum is not a binary table
        require: hdu_type == 'binary-table'
        keyword: XTENSION
        message: "XTENSION is '{key.XTENSION}'; a spectrum must be a BINTABLE"
        help: Write the spectrum as a binary table.
      empty-spectrum:
        section: "3.2"
        summary: The table has no rows
        require: row_count > 0
        keyword: NAXIS2
        message: NAXIS2 is 0, so the table holds no spectrum
        help: Extract the spectrum again.
      blank-identifier:
        severity: warning
        section: "3.1"
        summary: TELESCOP or INSTRUME is blank
        for_each: {name: [TELESCOP, INSTRUME]}
        require: key[name] != ''
        keyword: "{name}"
        together: true
        message: "there is only a blank in {subjects}"
        help: Give the name; fitting packages match it against the response.

      missing-data-column:
        section: "3.2"
        summary: There is neither a COUNTS nor a RATE column
        when: columns()
        require: has_data_column
        column: COUNTS
        message: there is neither a COUNTS nor a RATE column
        help: Add the data, or correct the column's TTYPE.
      counts-and-rate:
        severity: warning
        section: "3.2"
        summary: There is both a COUNTS and a RATE column
        require: not (has_column('COUNTS') and has_column('RATE'))
        column: RATE
        message: there is both a COUNTS and a RATE column, and readers differ on which they use
        help: Keep one of them.
      text-for-numbers:
        section: "3.2"
        summary: A column that must hold numbers holds text, bits or logicals
        for_each: {name: "[each for each in number_columns if has_column(each)]"}
        require: column_type(name) not in ['A', 'L', 'X', 'C', 'M']
        column: "{name}"
        message: "{name} has type {column_type(name)}, which no fitting package reads as a number"
        help: Write the column as integers or reals.
      negative-data:
        severity: warning
        section: "3.2"
        summary: A spectrum that is not background-subtracted has negative data
        when: word('HDUCLAS2') != 'NET' or data_name == 'COUNTS' and key.POISSERR == true
        require: not (-1e999 < col[data_name] < 0)
        column: "{data_name}"
        message: "{data_name} is {col[data_name]} in {at}"
        help: >-
          Correct the data. If a background was subtracted, write HDUCLAS2 = 'NET' and give
          the errors in STAT_ERR.

      no-errors:
        - section: "3.2"
          summary: Nothing gives the statistical errors
          when: data_name == 'RATE'
          require: has_column('STAT_ERR')
          column: STAT_ERR
          message: the data are a RATE, but there is no STAT_ERR column; POISSERR suits only counts
          help: Add a STAT_ERR column. For counts, POISSERR = T will do.
        - section: "3.1"
          when: has_column('COUNTS') and not has_column('STAT_ERR')
          require: value('POISSERR') != false
          keyword_or_column: POISSERR
          message: POISSERR is F, and there is no STAT_ERR column
      two-kinds-of-errors:
        severity: warning
        section: "3.1"
        summary: POISSERR is T beside a STAT_ERR column
        when: has_column('STAT_ERR')
        require: value('POISSERR') != true
        keyword_or_column: POISSERR
        message: POISSERR is T, but there is a STAT_ERR column too
        help: Set POISSERR to F if STAT_ERR is to be used; else remove the column.
      error-unit-differs:
        severity: warning
        section: "3.2"
        summary: STAT_ERR and the data measure different things
        when: has_data_column and column_key('STAT_ERR', 'TUNIT')
        require: >-
          same_dimension(column_key('STAT_ERR', 'TUNIT'), data_unit)
          or data_name == 'RATE' and same_dimension(column_key('STAT_ERR', 'TUNIT'), '/s')
        keyword: "TUNIT{column_number('STAT_ERR')}"
        column: STAT_ERR
        message: >-
          STAT_ERR is in '{column_key('STAT_ERR', 'TUNIT')}', but {data_name} in '{data_unit}'
        help: Give the errors in the unit of the data.
        unless: [column-unit:COUNTS, column-unit:RATE]
      exposure-not-in-seconds:
        severity: warning
        section: "3.1"
        summary: The EXPOSURE column is in another unit of time
        when: column_key('EXPOSURE', 'TUNIT')
        require: unit_factor(column_key('EXPOSURE', 'TUNIT'), 's') == 1
        keyword: "TUNIT{column_number('EXPOSURE')}"
        column: EXPOSURE
        message: "EXPOSURE is in '{column_key('EXPOSURE', 'TUNIT')}', but is read as seconds"
        help: Convert the column to seconds.

      missing-channel-limits:
        - section: "3.1"
          summary: TLMIN or TLMAX of CHANNEL is needed and absent
          when: not has(tlmin_name) and has_column('CHANNEL')
          require: starts_at_one
          keyword: "{tlmin_name}"
          message: "CHANNEL starts at {lowest(col.CHANNEL)}, not 1, and there is no {tlmin_name}"
          help: Give the detector's first and last channel in TLMIN and TLMAX of the CHANNEL column.
        - section: "3.2"
          when: not has(tlmin_name) and starts_at_one
          require: not is_subset
          keyword: "{tlmin_name}"
          message: >-
            CHANNEL holds only {channel_count} of the DETCHANS = {detchans} channels, and there is
            no {tlmin_name}
        - section: "3.1"
          when: has(tlmin_name) and not has(tlmax_name)
          require: first_legal == 1 and not is_subset
          keyword: "{tlmax_name}"
          message: "there is {tlmin_name} = {first_legal} for CHANNEL, but no {tlmax_name}"
      channel-limits-recommended:
        severity: info
        section: "3.1"
        summary: CHANNEL lacks the TLMIN and TLMAX that are recommended for clarity
        when: has_column('CHANNEL')
        for_each: {name: "[tlmin_name, tlmax_name]"}
        require: has(name)
        keyword: "{name}"
        together: true
        message: "CHANNEL has no {subjects}"
        help: Give 1 in TLMIN, and the value of DETCHANS in TLMAX.
        unless: [missing-channel-limits]
      detchans-mismatch:
        - section: "3.1"
          summary: DETCHANS is at odds with the channels or their limits
          when: has(tlmax_name) and (has(tlmin_name) or starts_at_one)
          require: last_legal - first_legal + 1 == detchans
          keyword: DETCHANS
          message: >-
            DETCHANS is {detchans}, but {tlmin_name} and {tlmax_name} let CHANNEL run from
            {first_legal} to {last_legal}, which is {last_legal - first_legal + 1} channels
          help: Make DETCHANS equal TLMAX - TLMIN + 1, the number of channels of the response.
          unless: [keyword-type:DETCHANS]
        - section: "3.1"
          when: not has(tlmax_name) or last_legal - first_legal + 1 == detchans
          require: channel_count <= detchans
          keyword: DETCHANS
          message: "DETCHANS is {detchans}, but CHANNEL holds {channel_count} channels"
          unless: [keyword-type:DETCHANS, vector-length-mismatch:CHANNEL]
      value-outside-limits:
        section: "3.1"
        summary: A channel lies outside TLMIN to TLMAX
        when: has(tlmin_name) or starts_at_one
        require: first_legal <= col.CHANNEL <= last_legal
        column: CHANNEL
        message: >-
          CHANNEL is {col.CHANNEL} in {at}, outside the {first_legal} to {last_legal} that TLMIN,
          TLMAX and DETCHANS allow
        help: Correct the channel numbers, or TLMIN and TLMAX of that column.
        unless: [detchans-mismatch, keyword-type:DETCHANS, vector-length-mismatch:CHANNEL]
      channel-order:
        severity: warning
        section: "3.2"
        summary: Channels are repeated or out of order
        when: is_vector('CHANNEL') or not is_type_ii
        require: col.CHANNEL > previous(col.CHANNEL)
        column: CHANNEL
        message: "CHANNEL is {col.CHANNEL} in {at}, after {previous(col.CHANNEL)}"
        help: Store each channel once, from the lowest up.
        unless: [value-outside-limits:CHANNEL]
      undefined-channel:
        section: "3.2"
        summary: A channel number is undefined or not whole
        when: column_type('CHANNEL') in ['E', 'D'] or known(column_key('CHANNEL', 'TNULL'))
        require: finite(col.CHANNEL) and floor(col.CHANNEL) == col.CHANNEL
        column: CHANNEL
        message: "CHANNEL is {col.CHANNEL} in {at}"
        help: Give every channel a whole number.

      grouping-flag:
        - section: "3.2"
          summary: GROUPING is not 1, -1 or 0
          require: col.GROUPING in [1, -1, 0]
          column: GROUPING
          message: "GROUPING is {col.GROUPING} in {at}; allowed are 1, -1 and 0"
          help: Write 1 for a bin's first channel and -1 for its others, or 0 throughout.
        - section: "3.2"
          when: type_of(key.GROUPING) == 'number' and not has_column('GROUPING')
          require: key.GROUPING in [1, -1, 0]
          keyword: GROUPING
          message: "GROUPING is {key.GROUPING}; allowed are 1, -1 and 0"
      grouping-starts-mid-bin:
        severity: warning
        section: "3.2"
        summary: The first channel continues a bin
        when: has_column('GROUPING')
        require: col.GROUPING != -1 or is_grouped_by_channel and position(col.GROUPING) > 1
        column: GROUPING
        message: "GROUPING is -1 in {at}, but no bin has started"
        help: Set the first channel's GROUPING to 1.
        unless: [scalar-channel]
      grouping-partly-undefined:
        severity: warning
        section: "3.2"
        summary: GROUPING mixes 0 with 1 or -1
        when: >-
          any(abs(col.GROUPING) == 1) if is_type_ii else count(abs(col.GROUPING) == 1) > 0
        require: col.GROUPING != 0
        column: GROUPING
        message: "GROUPING is 0 in {at}, but other channels are grouped"
        help: Write 1 for a channel that is a bin of its own; 0 is only for no grouping at all.
      deprecated-column:
        severity: info
        section: "3.2"
        summary: DQF is used in place of QUALITY and GROUPING
        require: not has_column('DQF')
        column: DQF
        message: the DQF column is allowed, but no longer recommended
        help: Write QUALITY and GROUPING columns.
      column-order:
        severity: info
        section: "3.2"
        summary: The columns are not in the recommended order
        when: not is_type_ii
        require: ascending([column_number(name) for name in column_order if has_column(name)])
        message: >-
          the recommended order of the columns is
          {[name for name in column_order if has_column(name)]}
        help: Reorder the columns.

      vector-length-mismatch:
        section: "3.3"
        summary: The vectors of a type II spectrum differ in length
        when: is_vector(name) and name != data_name
        for_each: {name: "column_order + ['EXPOSURE', 'DQF']"}
        # Where the data alone are of another length, CHANNEL speaks for the vectors like it.
        require: >-
          length(col[name]) == length(col[data_name]) or name != 'CHANNEL'
          and (length(col[name]) == 1 or either(length(col[name]) == length(col.CHANNEL), false))
        column: "{name}"
        message: >-
          {name} has {length(col[name])} elements in {at}, but {data_name} has
          {length(col[data_name])}
        help: Give every vector one element per channel.
        unless: [counts-and-rate:same]
      scalar-channel:
        section: "3.3"
        summary: A type II spectrum has one channel number for a whole vector of data
        when: is_vector(data_name) and column_width(data_name) != 0
        require: is_vector('CHANNEL')
        column: CHANNEL
        message: "{data_name} is a vector, but CHANNEL holds one number per row"
        help: Write CHANNEL as a vector with the number of each element of the data.
      repeated-spectrum-id:
        severity: warning
        section: "3.3"
        summary: Two spectra of a type II table have the same SPEC_NUM or ROWID
        when: is_type_ii and has_column(name)
        for_each: {name: [SPEC_NUM, ROWID]}
        require: unique(col[name]) or name == 'ROWID' and col.ROWID == ''
        column: "{name}"
        message: "{name} is {col[name]} in {at}, as in an earlier row"
        help: Give each spectrum a value of its own.

      class-contradicts-table:
        - severity: warning
          section: "3.1"
          summary: HDUCLAS3 or HDUCLAS4 says other than the table does
          when: word('HDUCLAS3') in ['COUNT', 'RATE'] and has_data_column
          require: has_column('RATE' if word('HDUCLAS3') == 'RATE' else 'COUNTS')
          keyword: HDUCLAS3
          message: "HDUCLAS3 is '{key.HDUCLAS3}', but the data are in a {data_name} column"
          help: Correct the keyword.
        - severity: warning
          section: "3.1"
          when: word('HDUCLAS4') in ['TYPE:I', 'TYPE:II']
          require: (word('HDUCLAS4') == 'TYPE:II') == is_type_ii
          keyword: HDUCLAS4
          message: >-
            HDUCLAS4 is '{key.HDUCLAS4}', but {data_name} holds
            {'a vector' if is_type_ii else 'one value'} per row
          unless: [scalar-channel, vector-length-mismatch:CHANNEL]
      ends-before-start:
        - severity: warning
          section: "3.1"
          summary: The integration ends before it starts
          require: began <= ended
          keyword_or_column: DATE-END
          message: >-
            DATE-END is {value('DATE-END')}{' with TIME-END ' if end_time else ''}{end_time}, before
            DATE-OBS, {value('DATE-OBS')}{' with TIME-OBS ' if start_time else ''}{start_time}
          help: Correct the start or the end.
        - severity: warning
          section: "3.1"
          require: clock_start <= clock_stop
          keyword: TSTOP
          message: "TSTOP is {clock_stop}, before TSTART = {clock_start}"
      missing-precise-times:
        severity: info
        section: "3.1"
        summary: The start and stop are not given on the mission's clock
        require: any(has(name) or has_column(name) for name in ['TSTART', 'TSTARTI', 'TIME'])
        keyword: TSTART
        message: there is no TSTART, and the dates alone are not exact
        help: Add TSTART, TSTOP and MJDREF, unless times have no meaning for this spectrum.
      creator-form:
        severity: info
        section: "3.1"
        summary: CREATOR is not in the suggested form
        require: matches(key.CREATOR, '.+ v[0-9]+(\.[0-9]+)*.*')
        keyword: CREATOR
        message: "CREATOR is '{key.CREATOR}'; the suggested form is 'name v1.2.3'"
        help: Give the task's name and version.

waivers:
  chandra-has-no-filter:
    when: word('TELESCOP') in ['CHANDRA', 'AXAF']
    rules: [missing-keyword:FILTER, keyword-type:FILTER]
    to: info
    reason: Chandra has no filters, and its own guide leaves FILTER out.
  ciao-swaps-classes:
    when: >-
      word('TELESCOP') in ['CHANDRA', 'AXAF']
      and (matches(word('HDUCLAS3'), 'TYPE.*') or word('HDUCLAS4') in ['COUNT', 'RATE'])
    rules: [keyword-value: [HDUCLAS3, HDUCLAS4]]
    to: info
    reason: CIAO writes the type in HDUCLAS3 and the kind of data in HDUCLAS4.
  xmm-omits-file-names:
    when: matches(word('TELESCOP'), 'XMM.*')
    rules: [missing-keyword: [BACKFILE, CORRFILE, RESPFILE, ANCRFILE]]
    to: warning
    reason: XMM-Newton's software leaves these keywords for the user to add.
  older-edition:
    when: has('HDUVERS1')
    rules: [keyword-alias:HDUVERS]
    to: info
    reason: Editions of the memo before 1998 named the keyword HDUVERS1.
  dates-as-columns:
    when: is_kind('spectrum')
    rules: [fits/bad-column-name: [DATE-OBS, TIME-OBS, DATE-END, TIME-END]]
    to: info
    reason: The memo gives these columns the names of their keywords, hyphen and all.
  last-channel-implied:
    when: has('DETCHANS')
    rules: [missing-channel-limits:TLMAX*]
    to: warning
    reason: TLMIN and DETCHANS fix the last channel, and many writers rely on that.
