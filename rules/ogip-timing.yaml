format: 1
id: ogip-timing
title: OGIP good time intervals, event lists and light curves (structure and consistency)
document: OGIP timing conventions
recognise: >-
  is_table and ('GTI' in word('EXTNAME') or word('EXTNAME') in ['EVENTS', 'RATE', 'LIGHTCURVE']
  or word('HDUCLAS1') in ['GTI', 'EVENTS', 'EVENT', 'LIGHTCURVE', 'LIGHT CURVE'])

constants:
  event_classes: [EVENTS, EVENT]
  curve_classes: [LIGHTCURVE, LIGHT CURVE]
  other_classes: [RESPONSE, TEMPORALDATA, ARRAY, PHOTONS]

define:
  hdu_class: word('HDUCLAS1')
  hdu_name: word('EXTNAME')
  has_gti_name: matches(hdu_name, '(STD|ALL|.*[^A-Z])?GTI([^A-Z].*)?')
  has_start_or_stop: has_column('START') or has_column('STOP')
  has_intensity: has_column('RATE') or has_column('COUNTS')
  is_simput: "'SIMPUT' in word('HDUCLASS') or hdu_class == 'SIMPUT'"
  is_spectrum: >-
    'SPECTRUM' in [hdu_class, hdu_name] and (has_column('CHANNEL') or has('DETCHANS'))
  # Without its class, a table needs more than a common name to be taken for a time series.
  has_times: >-
    has_column('TIME') and column_type('TIME') != 'A' and hdu_class not in other_classes
  # A value that is split into an integer and a fraction is the more exact.
  began: either(key.TSTARTI + key.TSTARTF, key.TSTART)
  ended: either(key.TSTOPI + key.TSTOPF, key.TSTOP)

hdus:
  gti:
    title: GTI table
    # Any two of the class, the name and the columns.
    match: >-
      is_table and ((hdu_class == 'GTI' or has_gti_name) and has_start_or_stop
      or hdu_class == 'GTI' and has_gti_name)
    assume: has_start_or_stop
    keywords:
      - required: recommended
        type: string
        together: the keywords that identify the table
        help: Name the mission and instrument, and write HDUCLASS = 'OGIP' and HDUCLAS1 = 'GTI'.
        names:
          TELESCOP: {}
          INSTRUME: {}
          HDUCLASS: {}
          HDUCLAS1: {values: [GTI]}
      - type: real
        names: [TSTART, TSTOP]
    columns:
      - required: true
        type: number
        shape: scalar
        finite: true
        unit: s
        severity: {column-unit: warning, column-shape: warning}
        help: Give each interval's START and STOP as one time each, in double precision.
        names: [START, STOP]
    checks:
      no-rows:
        severity: warning
        summary: A GTI table or a light curve has no rows
        require: row_count > 0
        keyword: NAXIS2
        message: NAXIS2 is 0, so there is no interval from START to STOP, and no time is good
        help: Check the screening and the time selection that made this file.
      reversed-interval:
        summary: An interval stops before it starts
        require: col.STOP >= col.START
        column: STOP
        message: "STOP is {col.STOP} in {at}, before START = {col.START}"
        help: Correct the interval, or remove it.
        unless: [column-value:START, column-value:STOP]
      empty-interval:
        severity: warning
        summary: An interval has no length
        require: col.STOP != col.START
        column: STOP
        message: "START and STOP are both {col.STOP} in {at}"
        help: Remove the row; it selects no time.
      interval-order:
        severity: warning
        summary: The intervals are not in order of time
        when: row_count > 1
        require: col.START >= previous(col.START)
        column: START
        message: "START is {col.START} in {at}, after {previous(col.START)} in the row before"
        help: Sort the rows by START. Readers search the table on that assumption.
        unless: [reversed-interval, column-value:START]
      overlapping-intervals:
        severity: warning
        summary: An interval starts before the one before it has stopped
        when: row_count > 1
        require: col.START >= previous(col.STOP)
        column: START
        message: >-
          START is {col.START} in {at}, but the row before runs until
          STOP = {previous(col.STOP)}
        help: Merge the intervals, or their common time counts twice in the exposure.
        unless: [interval-order, reversed-interval, column-value:START, column-value:STOP]
      interval-units-differ:
        severity: warning
        summary: START and STOP are in different units of time
        when: column_key('START', 'TUNIT') != column_key('STOP', 'TUNIT')
        require: unit_factor(column_key('START', 'TUNIT'), column_key('STOP', 'TUNIT')) == 1
        keyword: "TUNIT{column_number('STOP')}"
        column: STOP
        message: >-
          START is in '{column_key('START', 'TUNIT')}', but STOP in '{column_key('STOP', 'TUNIT')}'
        help: Give both in one unit; readers compare the numbers as they are.
        unless: [column-unit:START, column-unit:STOP]
      ends-before-start: &ends-before-start
        - severity: warning
          summary: The observation ends before it starts
          require: began <= ended
          keyword: TSTOP
          message: "TSTOP is {ended}, before TSTART = {began}"
          help: Correct the start or the end.
        # An end with no time of day may be as late as midnight.
        - require: >-
            mjd(key['DATE-OBS']) <= mjd(key['DATE-END']) + (0 if 'T' in key['DATE-END'] else 0.99999)
          keyword: DATE-END
          message: "DATE-END, {key['DATE-END']}, is before DATE-OBS, {key['DATE-OBS']}"

  events:
    title: event list
    match: >-
      is_table and (hdu_class in event_classes and (hdu_name == 'EVENTS' or has_column('TIME'))
      or hdu_name == 'EVENTS' and has_times and hdu_class not in curve_classes)
      and not is_simput and not is_spectrum
    assume: has_column('TIME') and not has_intensity
    keywords:
      - &identity
        required: true
        severity: warning
        type: string
        together: the keywords that identify the table
        help: >-
          Name the mission and instrument, and write HDUCLASS = 'OGIP', the kind of table in
          HDUCLAS1, and what it holds in HDUCLAS2.
        names: [TELESCOP, INSTRUME, HDUCLASS, HDUCLAS1, HDUCLAS2]
      - names:
          HDUCLAS1: {values: [EVENTS, EVENT], expect: "'EVENTS'"}
          TIMEDEL: {type: real, min: 0}
    columns:
      TIME: {required: true, severity: warning, help: Give each event's time in a TIME column.}
    checks:
      time-order:
        severity: warning
        summary: The rows are not in order of time
        when: matches(word('TSORTKEY'), '(TIME\b.*)?')
        require: col.TIME >= previous(col.TIME)
        column: TIME
        message: "TIME is {col.TIME} in {at}, after {previous(col.TIME)}"
        help: Sort the rows by TIME; timing tools take the order for granted.
        unless: [time-outside-observation, value-outside-limits:TIME, column-value:TIME]

  light-curve:
    title: light curve
    # SIMPUT's light curves have this class too, and hold a FLUX.
    match: >-
      is_table and (hdu_class in curve_classes and (has_intensity or hdu_name == 'RATE'
      or word('HDUCLASS') == 'OGIP' and not has_column('FLUX'))
      or hdu_name in ['RATE', 'LIGHTCURVE'] and has_times and has_intensity)
      and not is_simput and not is_spectrum
    assume: has_column('TIME') and has_intensity
    constants:
      other_intensities: [COUNT_RATE, NET_RATE, NET_COUNTS, RATE1]
    keywords:
      - *identity
      - names:
          HDUCLAS1: {values: [LIGHTCURVE, LIGHT CURVE], expect: "'LIGHTCURVE'"}
          TIMEDEL:
            type: real
            above: 0
            when: not has_column('TIMEDEL')
            help: Give the length of a bin.
    columns:
      TIME:
        required: not has('TIMEDEL')
        severity: warning
        help: Add a TIME column. Evenly spaced bins may have TIMEZERO and TIMEDEL instead.
      RATE: {type: number}
      COUNTS: {type: number}
      ERROR: {type: number, min: 0}
      TIMEDEL: {type: number, above: 0, unit: s}
      FRACEXP: {type: number, min: 0, max: 1.001, expect: a fraction from 0 to 1}
    checks:
      column-value:
        severity: warning
        for_each: {name: "['RATE', 'COUNTS'] + other_intensities + ['ERROR', 'TIMEDEL']"}
        # A NaN marks a gap. A negative ERROR or TIMEDEL is left to the table above.
        require: >-
          finite(col[name]) or not known(col[name])
          or name in ['ERROR', 'TIMEDEL'] and col[name] < 0
        column: "{name}"
        message: "{name} is {col[name]} in {at}; it must not be infinite"
        help: Look for a division by an exposure of 0. Write NaN in a bin that has no data.
      no-rows:
        require: row_count > 0
        keyword: NAXIS2
        message: NAXIS2 is 0, so the light curve has no bins
      missing-data-column:
        severity: warning
        summary: A light curve has neither a RATE nor a COUNTS column
        when: columns()
        require: has_intensity or any(has_column(name) for name in other_intensities)
        column: RATE
        message: there is neither a RATE nor a COUNTS column
        help: Add the data, or correct the column's TTYPE.
      counts-and-rate:
        severity: warning
        summary: A light curve has both a RATE and a COUNTS column
        require: not (has_column('RATE') and has_column('COUNTS'))
        column: RATE
        message: there is both a RATE and a COUNTS column, and readers differ on which they use
        help: Keep one of them.
      time-order:
        require: col.TIME > previous(col.TIME)
        column: TIME
        message: "TIME is {col.TIME} in {at}, after {previous(col.TIME)}"
        help: Store each bin once, in order of TIME.
        unless: [time-outside-observation, value-outside-limits:TIME, column-value:TIME]

  time-series:
    title: event list or light curve
    match: is_kind('events') or is_kind('light-curve')
    assume: has_column('TIME')
    define:
      zero: either(key.TIMEZERI + key.TIMEZERF, either(key.TIMEZERO, 0))
      clock_unit: key.TIMEUNIT if word('TIMEUNIT') else 's'
      column_unit: column_key('TIME', 'TUNIT')
      # The limits go into the column's unit, so that its rows need no arithmetic.
      scale: unit_factor(clock_unit, column_unit) if known(column_unit) and column_unit else 1
      bin_length: col.TIMEDEL if has_column('TIMEDEL') else either(key.TIMEDEL, 0) * scale
      slack: abs(bin_length) + unit_factor('s', clock_unit) * scale
      earliest: began * scale - slack
      latest: ended * scale + slack
    keywords:
      - severity: warning
        together: the clock
        help: >-
          Give the epoch in MJDREF, the time scale in TIMESYS, and the observation's limits in
          TSTART and TSTOP, in the unit of TIMEUNIT. A number may be split, as MJDREFI and MJDREFF.
        type: real
        names:
          MJDREF: {required: not has('MJDREFI') and not has('MJDREFF')}
          MJDREFI: {required: has('MJDREFF') and not has('MJDREF')}
          MJDREFF: {required: has('MJDREFI') and not has('MJDREF')}
          TIMESYS: {required: true, type: string}
          TIMEUNIT: {required: true, type: string}
          TSTART: {required: not has('TSTARTI') and not has('TSTARTF')}
          TSTARTI: {required: has('TSTARTF') and not has('TSTART')}
          TSTARTF: {required: has('TSTARTI') and not has('TSTART')}
          TSTOP: {required: not has('TSTOPI') and not has('TSTOPF')}
          TSTOPI: {required: has('TSTOPF') and not has('TSTOP')}
          TSTOPF: {required: has('TSTOPI') and not has('TSTOP')}
      - names:
          EXPOSURE: {type: real, min: 0}
          TIMEZERO: {type: real}
          TIMEZERI: {type: real}
          TIMEZERF: {type: real}
          TIMEPIXR: {type: real, min: 0, max: 1}
          TIMEREF: {type: string, values: [LOCAL, GEOCENTRIC, HELIOCENTRIC, SOLARSYSTEM]}
    columns:
      TIME: {type: number, finite: true, unit: s, severity: {column-type: error}}
    checks:
      keyword-value:
        severity: warning
        when: type_of(key.TIMEUNIT) == 'text'
        require: either(same_dimension(key.TIMEUNIT, 's'), false)
        keyword: TIMEUNIT
        message: "TIMEUNIT is '{key.TIMEUNIT}'; it must be a unit of time, such as 's' or 'd'"
        unless: [column-unit:TIME]
      ends-before-start: *ends-before-start
      time-outside-observation:
        severity: warning
        summary: A TIME lies outside TSTART to TSTOP
        when: began <= ended
        # Missions differ on whether TSTART and TSTOP include TIMEZERO, so either reading passes.
        require: >-
          earliest <= col.TIME <= latest
          or zero != 0 and earliest - zero * scale <= col.TIME <= latest - zero * scale
        column: TIME
        message: >-
          TIME is {col.TIME} in {at}, outside TSTART = {began} to TSTOP = {ended}{f', with or
          without TIMEZERO = {zero}' if zero != 0 else ''}
        help: Correct TSTART and TSTOP, or the times. Check also TIMEZERO and the units.
        unless: [value-outside-limits:TIME, column-value:TIME, column-unit:TIME]
