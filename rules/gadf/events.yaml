# Event lists, their good time intervals, and pointing tables.

define:
  # A table is known by any two of its class, its name and its columns.
  has_event_columns: has_column('ENERGY') and has_column('RA') and has_column('TIME')
  has_gti_columns: has_column('START') or has_column('STOP')
  has_pointing_columns: has_column('TIME') and has_column('RA_PNT')
  has_other_class: hdu_class in table_classes and hdu_class != hdu_name
  is_drift_scan: word('OBS_MODE') == 'DRIFT'
  reference_day: key.MJDREFI + key.MJDREFF
  # Intervals that are meant to touch may overlap by their rounding.
  overlaps: col.START < previous(col.STOP) - 0.01

hdus:
  events:
    title: event list
    match: >-
      is_table and (hdu_class == 'EVENTS' and not has_gti_columns or hdu_name == 'EVENTS'
      and (has_event_columns or not has_other_class) or declares_gadf and has_event_columns)
    define:
      # Of several GTI tables, only one that follows the events is known to be theirs.
      next_hdu: hdu_at(hdu_index + 1)
      gti: >-
        next_hdu if either(on(next_hdu, is_kind('gti')), false)
        else hdu('gti') if length(hdus('gti')) == 1 and length(hdus('events')) == 1 else null
      has_sound_gti: >-
        on(gti, word('TIMESYS')) == word('TIMESYS') and on(gti, row_count > 0
        and all(column_type(name) == 'D'
                and either(unit_factor(column_key(name, 'TUNIT'), 's'), 1) == 1
                for name in ['START', 'STOP'])
        and count(not either(finite(col.STOP - col.START) and col.START <= col.STOP, false)) == 0)
      gti_offset: (on(gti, reference_day) - reference_day) * 86400
      first_good_time: on(gti, lowest(col.START)) + gti_offset
      last_good_time: on(gti, highest(col.STOP)) + gti_offset
      good_time: on(gti, total(col.STOP - col.START))
      is_livetime_near: close(key.LIVETIME, key.DEADC * key.ONTIME, 0.1)
    keywords:
      - required: true
        type: string
        section: EVENTS, Mandatory header keywords
        together: the class of the table
        help: >-
          Write HDUCLASS = 'GADF', HDUCLAS1 = 'EVENTS', the edition in HDUVERS and its address in
          HDUDOC.
        names:
          HDUCLASS: {default: GADF}
          HDUDOC: {default: "https://github.com/open-gamma-ray-astro/gamma-astro-data-formats"}
          HDUVERS: {}
          HDUCLAS1: {values: [EVENTS], default: EVENTS}
      - required: true
        section: EVENTS, Mandatory header keywords
        names:
          OBS_ID: {type: integer}
          TSTART: {type: real, severity: {keyword-type: unusable}}
          TSTOP: {type: real, severity: {keyword-type: unusable}}
          ONTIME: {type: real, min: 0}
          LIVETIME: {type: real, min: 0}
          DEADC:
            type: real
            min: 0
            max: 1
            severity: unusable
            fix:
              missing-keyword:
                set: {DEADC: "{key.LIVETIME / key.ONTIME}"}
                when: 0 < key.LIVETIME <= key.ONTIME
          EQUINOX: {type: real, values: [2000.0], default: 2000.0}
          RADECSYS:
            type: string
            values: [ICRS, FK5]
            aliases: [RADESYS]
            severity: {keyword-alias: warning}
            # FITS 4.0 knows RADESYS, so that card stays.
            fix: {keyword-alias: {set: {RADECSYS: "{key.RADESYS}"}}}
          ORIGIN: &a-name
            {type: string, pattern: '.*\S.*', expect: a name, severity: {keyword-value: warning}}
          TELESCOP: *a-name
          INSTRUME: *a-name
          CREATOR: *a-name
          OBS_MODE:
            required: is_edition_0_3
            type: string
            severity: {keyword-type: unusable}
            help: >-
              Write OBS_MODE = 'POINTING' for a fixed RA and DEC, or 'DRIFT' for a fixed altitude
              and azimuth.
      - when: is_edition_0_3
        section: EVENTS, OBS_MODE
        help: Write OBS_MODE = 'POINTING' for a fixed RA and DEC, also when wobbling.
        names:
          OBS_MODE: {values: [POINTING, RASTER, SLEW, SCAN, DRIFT], unless: [keyword-type:OBS_MODE]}
      - required: is_edition_0_3 and not is_drift_scan
        type: real
        severity: unusable
        section: EVENTS, Mandatory header keywords
        together: the pointing
        help: Give the centre of the field of view, in degrees.
        names:
          RA_PNT: {}
          DEC_PNT: {min: -90, max: 90}
      - when: not is_edition_0_3 and not is_drift_scan
        required: recommended
        section: Events
        together: edition 0.2 does not list the pointing, but Gammapy needs it
        names: [RA_PNT, DEC_PNT]
      - required: is_edition_0_3 and is_drift_scan
        type: real
        severity: {missing-keyword: unusable}
        section: EVENTS, Mandatory header keywords
        together: the pointing of a drift scan
        help: Give the centre of the field of view, in degrees.
        names:
          ALT_PNT: {min: -90, max: 90}
          AZ_PNT: {}
      - section: EVENTS, Optional header keywords
        names:
          CREATED: {type: string, format: date, severity: {keyword-value: info}}
          HDUCLAS2: {type: string, values: [ACCEPTED], severity: {keyword-value: info}}
          RA_OBJ: {type: real}
          DEC_OBJ: {type: real, min: -90, max: 90}
          N_TELS: {type: integer, min: 0}
          BROKPIX: {type: real, min: 0, max: 1}
          FOVALIGN: {type: string, values: [ALTAZ, RADEC], section: "Coordinates, Field of view"}
      - type: string
        section: EVENTS, Optional header keywords
        names: [OBSERVER, OBJECT, EV_CLASS, TELLIST, TASSIGN, DST_VER, ANA_VER, CAL_VER]
      - type: real
        section: EVENTS, Optional header keywords
        names: [TELAPSE, CONV_DEP, CONV_RA, CONV_DEC, TRGRATE, ZTRGRATE, MUONEFF, AIRTEMP, PRESSURE,
                RELHUM, NSBLEVEL]
    columns:
      - section: EVENTS, Mandatory columns
        required: true
        shape: scalar
        names:
          EVENT_ID: {type: integer}
      - section: EVENTS, Mandatory columns
        when: either(column_type('EVENT_ID') in ['B', 'I', 'J'], false)
        names:
          EVENT_ID: {type: K, severity: warning}
      - &time-column
        section: Time, Formats
        required: true
        type: number
        shape: scalar
        finite: true
        unit: s
        exact_unit: true
        unit_required: true
        severity: &needed-in-its-unit
          {missing-column: unusable, column-type: unusable, column-shape: unusable,
           column-value: unusable, column-unit: unusable, column-unit-size: unusable,
           missing-unit: warning}
        fix: &in-seconds
          missing-unit: {set: {"{keyword}": s}, when: "word('TIMEUNIT') in ['', 'S']"}
        names: [TIME]
      - section: EVENTS, Mandatory columns
        required: true
        type: number
        shape: scalar
        finite: true
        exact_unit: true
        unit_required: true
        severity: {missing-column: unusable, column-type: unusable, column-shape: unusable,
                   column-value: unusable, column-unit: unusable, column-unit-size: error,
                   missing-unit: unusable}
        names:
          RA: {unit: deg, when: "'RA' not in ambiguous_columns", fix: &in-degrees
                {missing-unit: {set: {"{keyword}": deg}, unsafe: The angles are in degrees.}}}
          DEC: {unit: deg, when: "'DEC' not in ambiguous_columns", fix: *in-degrees,
                min: -90, max: 90}
          ENERGY:
            unit: TeV
            severity: {column-unit-size: warning}
            when: "'ENERGY' not in ambiguous_columns"
            fix: {missing-unit: {set: {"{keyword}": TeV}, unsafe: The energies are in TeV.}}
      - section: EVENTS, Optional columns
        shape: scalar
        type: number
        names:
          MULTIP: {type: integer, min: 0}
          GLON: {unit: deg}
          GLAT: {unit: deg, min: -90, max: 90}
          ALT: {unit: deg, min: -90, max: 90}
          AZ: {unit: deg}
          DETX: {unit: deg}
          DETY: {unit: deg}
          THETA: {unit: deg, min: 0, max: 180}
          PHI: {unit: deg}
          GAMMANESS: {min: 0, max: 1}
          DIR_ERR: {unit: deg, min: 0}
          ENERGY_ERR: {unit: TeV, min: 0}
          COREX: {unit: m}
          COREY: {unit: m}
          CORE_ERR: {unit: m, min: 0}
          XMAX: {}
          XMAX_ERR: {}
          HIL_MSW: {}
          HIL_MSW_ERR: {}
          HIL_MSL: {}
          HIL_MSL_ERR: {}
      - section: EVENTS, Optional columns
        names:
          EVENT_TYPE: {type: X, severity: info}
    checks:
      time-precision:
        summary: Times are not held in 64-bit reals
        section: Time, Precision
        when: column_type('TIME') in ['B', 'I', 'J', 'K', 'E']
        require: column_type('TIME') == 'D'
        column: TIME
        message: TIME has TFORM '{column_key('TIME', 'TFORM')}'; times must be 64-bit reals (D)
        help: >-
          Write the times as doubles. A 32-bit real is wrong by seconds a year after the reference
          time.
      energy-not-positive:
        summary: An event's energy is not above 0
        section: EVENTS, Mandatory columns
        require: col.ENERGY > 0
        column: ENERGY
        message: ENERGY is {col.ENERGY} in {at}; it must be above 0
        help: Store the energy, not its logarithm, and leave out events that have none.
        unless: [column-value:ENERGY]
      repeated-id:
        severity: warning
        summary: An identifier is used twice
        section: EVENTS, EVENT_ID
        require: unique(col.EVENT_ID)
        column: EVENT_ID
        message: EVENT_ID is {col.EVENT_ID} in {at}, as in an earlier row
        help: Give each event of an observation a number of its own.
        unless: [column-type:EVENT_ID]
      time-order:
        severity: warning
        summary: The rows are not in order of time
        section: Events
        require: col.TIME >= previous(col.TIME)
        column: TIME
        message: TIME is {col.TIME} in {at}, after {previous(col.TIME)}
        help: Sort the rows by TIME.
        unless: [column-value:TIME, event-outside-good-time, time-outside-observation]
      ends-before-start:
        severity: error
        summary: An observation ends before it starts
        section: EVENTS, Mandatory header keywords
        require: key.TSTART <= key.TSTOP
        keyword: TSTOP
        message: TSTOP is {key.TSTOP}, before TSTART = {key.TSTART}
        help: Correct the start or the end.
      # Writers round TSTART, TSTOP and the intervals to whole seconds, so each gets one to spare.
      time-outside-observation:
        severity: warning
        summary: A time lies outside TSTART to TSTOP
        section: EVENTS, Mandatory header keywords
        when: key.TSTART <= key.TSTOP
        require: key.TSTART - 1 <= col.TIME <= key.TSTOP + 1
        column: TIME
        message: TIME is {col.TIME} in {at}, outside TSTART = {key.TSTART} to TSTOP = {key.TSTOP}
        help: Correct TSTART and TSTOP, or the times.
        unless: [column-value:TIME, column-unit:TIME, column-unit-size:TIME, time-precision]
      date-mismatch:
        severity: warning
        summary: A date is not that of TSTART or TSTOP
        section: Time, Formats
        for_each: {pair: [[DATE-OBS, TSTART], [DATE-END, TSTOP]]}
        when: key.TSTART <= key.TSTOP
        # A date may come without its time of day.
        require: abs(reference_day + key[pair[1]] / 86400 - mjd(key[pair[0]])) < 1.1
        keyword: "{pair[1]}"
        message: >-
          {pair[0]} is '{key[pair[0]]}', but {pair[1]}, counted from MJDREFI + MJDREFF, is
          {either(date_of(reference_day + key[pair[1]] / 86400), 'no date')}
        help: Check MJDREFI and MJDREFF first. Readers ignore the date, and go by the seconds.
        unless: [time-outside-observation, event-outside-good-time, keyword-value:TIMEUNIT]
      missing-gti:
        severity: warning
        summary: An event list has no good time intervals in its file
        section: Events
        require: anywhere(is_kind('gti'))
        message: the file has no GTI table for these events
        help: Add the GTI table, unless an HDU index finds it in another file.
      time-scales-differ:
        severity: warning
        summary: The events and their intervals are in different time scales
        section: Time, Formats
        when: word('TIMESYS') in time_scales and on(gti, word('TIMESYS')) in time_scales
        require: on(gti, word('TIMESYS')) == word('TIMESYS')
        keyword: TIMESYS
        message: >-
          TIMESYS is '{key.TIMESYS}' here, but '{on(gti, key.TIMESYS)}' in the GTI table, so their
          times are not compared
        help: Use one clock for both tables.
      event-outside-good-time:
        severity: warning
        summary: An event lies in none of the good time intervals
        section: Events
        when: has_sound_gti
        require: >-
          in_intervals(col.TIME - gti_offset if gti_offset != 0 else col.TIME,
          series(gti, col.START), series(gti, col.STOP), 1)
        column: TIME
        message: >-
          TIME is {col.TIME} in {at}, which lies in no interval of the GTI table{'' if
          gti_offset == 0 else ', whose MJDREFI + MJDREFF differs from this one'}
        help: >-
          Remove the events of bad times, or correct the intervals. Else fluxes come out too high.
        unless: [time-outside-observation, column-value:TIME, column-unit:TIME,
                 column-unit-size:TIME, time-precision]
      good-time-outside-observation:
        severity: warning
        summary: The good times reach beyond TSTART to TSTOP
        section: GTI
        when: has_sound_gti and key.TSTART <= key.TSTOP
        require: key.TSTART - 1 <= first_good_time and last_good_time <= key.TSTOP + 1
        keyword: "{'TSTART' if first_good_time < key.TSTART - 1 else 'TSTOP'}"
        message: >-
          the GTI table runs from START = {first_good_time} to STOP = {last_good_time}, beyond
          TSTART = {key.TSTART} to TSTOP = {key.TSTOP}
        help: Correct the intervals, or TSTART and TSTOP.
        unless: [ontime-mismatch, time-outside-observation, event-outside-good-time]
      ontime-mismatch:
        severity: warning
        summary: ONTIME is not the length of the good times
        section: EVENTS, Mandatory header keywords
        when: has_sound_gti and on(gti, count(overlaps)) == 0
        require: close(key.ONTIME, good_time, 0.001, 1)
        keyword: ONTIME
        message: >-
          ONTIME is {key.ONTIME} s, but the good time intervals add up to {significant(good_time,
          8)} s
        help: Write the sum of STOP - START over the GTI table.
        unless: [keyword-value:ONTIME]
      livetime-mismatch:
        - summary: LIVETIME is not DEADC times ONTIME
          section: EVENTS, Mandatory header keywords
          when: key.ONTIME == 0 or key.ONTIME > 0 and is_livetime_near
          require: >-
            close(key.LIVETIME, key.DEADC * key.ONTIME, 0.002)
            and (key.ONTIME > 0 or key.DEADC == 0)
          keyword: DEADC
          message: &live-fraction >-
            DEADC is {key.DEADC}, but LIVETIME = {key.LIVETIME} and ONTIME = {key.ONTIME} make it
            {significant(key.LIVETIME / key.ONTIME, 6) if key.ONTIME > 0 else 0}
          help: >-
            DEADC is the fraction of the time that is live, not dead. Readers differ on which of the
            three they use.
          unless: [keyword-value:DEADC, keyword-value:LIVETIME, no-exposure]
          fix: &fraction-from-times
            set: {DEADC: "{key.LIVETIME / key.ONTIME}"}
            when: >-
              0 < key.LIVETIME <= key.ONTIME
              and either(close(key.ONTIME, good_time, 0.001, 1), true)
            unsafe: LIVETIME and ONTIME are right.
        # Fluxes are then wrong by more than a calibration's own error.
        - severity: unusable
          section: EVENTS, Mandatory header keywords
          when: key.ONTIME > 0
          require: is_livetime_near
          keyword: DEADC
          message: *live-fraction
          unless: [keyword-value:DEADC, keyword-value:LIVETIME, no-exposure]
          fix: *fraction-from-times
      no-exposure:
        severity: unusable
        summary: There are events, but no live time
        section: EVENTS, Mandatory header keywords
        when: row_count > 0
        require: key.DEADC != 0
        keyword: DEADC
        message: DEADC is 0, so there is no live time in which these events could have come
        help: Write LIVETIME / ONTIME in DEADC; it is 1 if there is no dead time.
      elapsed-time-mismatch:
        severity: info
        summary: TELAPSE is not TSTOP - TSTART
        section: EVENTS, Optional header keywords
        when: key.TSTART <= key.TSTOP
        require: close(key.TELAPSE, key.TSTOP - key.TSTART, 0.001, 1)
        keyword: TELAPSE
        message: >-
          TELAPSE is {key.TELAPSE}, but TSTOP - TSTART is {significant(key.TSTOP - key.TSTART, 8)}
        help: Write the difference, or leave the keyword out.

  gti:
    title: GTI table
    match: >-
      is_table and (has_gti_columns and ('GTI' in [hdu_class, hdu_name] or declares_gadf
      and hdu_class not in table_classes) or hdu_class == 'GTI' and hdu_name == 'GTI')
    keywords:
      - &recommended-class
        required: recommended
        section: HDU classes
        together: the class of the table
        help: >-
          Write HDUCLASS = 'GADF', the kind of table in HDUCLAS1, the edition in HDUVERS and its
          address in HDUDOC.
        names: [HDUCLASS, HDUDOC, HDUVERS, HDUCLAS1]
      - section: HDU classes
        names:
          HDUCLAS1: {type: string, values: [GTI]}
    columns:
      - section: GTI, Mandatory columns
        required: true
        type: number
        shape: scalar
        finite: true
        unit: s
        exact_unit: true
        unit_required: true
        severity: *needed-in-its-unit
        fix: *in-seconds
        names: [START, STOP]
    checks:
      time-precision:
        section: Time, Precision
        for_each: {name: [START, STOP]}
        together: true
        when: column_type(name) in ['B', 'I', 'J', 'K', 'E']
        require: column_type(name) == 'D'
        column: "{name}"
        message: "{subjects} must be 64-bit reals (D)"
      no-rows:
        severity: unusable
        summary: A table that needs rows has none
        section: GTI
        require: row_count > 0
        keyword: NAXIS2
        message: NAXIS2 is 0, so there is no interval from START to STOP, and no time is good
        help: Write at least one interval, from the start to the end of the observation.
      reversed-interval:
        severity: unusable
        summary: An interval stops before it starts
        section: GTI
        require: col.STOP >= col.START
        column: STOP
        message: STOP is {col.STOP} in {at}, before START = {col.START}
        help: Correct the interval, or remove it.
        unless: [column-value, column-unit-size]
      interval-order:
        severity: warning
        summary: The intervals are not in order of time
        section: GTI
        require: col.START >= previous(col.START)
        column: START
        message: START is {col.START} in {at}, after {previous(col.START)} in the row before
        help: Sort the rows by START. Readers take the first and last row for the whole span.
        unless: [reversed-interval, column-value:START]
      overlapping-intervals:
        severity: warning
        summary: An interval starts before the one before it has stopped
        section: GTI
        require: not overlaps
        column: START
        message: >-
          START is {col.START} in {at}, {significant(previous(col.STOP) - col.START, 3)} s before
          the STOP of the row before
        help: Merge the intervals, or their common time counts twice in the exposure.
        unless: [interval-order, reversed-interval, column-value, column-unit-size]

  pointing:
    title: pointing table
    match: >-
      is_table and not is_kind('events') and (hdu_class == 'POINTING'
      or has_pointing_columns and (hdu_name == 'POINTING' or declares_gadf))
    keywords:
      - *recommended-class
      - section: HDU classes
        names:
          HDUCLAS1: {type: string, values: [POINTING]}
    columns:
      - *time-column
      - section: POINTING
        type: number
        shape: scalar
        finite: true
        unit: deg
        exact_unit: true
        required: true
        unit_required: true
        severity: {missing-column: unusable, column-type: unusable, column-shape: unusable,
                   column-value: unusable, column-unit: unusable, missing-unit: warning}
        names:
          RA_PNT: {}
          DEC_PNT: {min: -90, max: 90}
      - section: POINTING
        type: number
        shape: scalar
        finite: true
        unit: deg
        exact_unit: true
        names:
          ALT_PNT: {min: -90, max: 90}
          AZ_PNT: {}
    checks:
      time-precision:
        section: Time, Precision
        when: column_type('TIME') in ['B', 'I', 'J', 'K', 'E']
        require: column_type('TIME') == 'D'
        column: TIME
        message: TIME has TFORM '{column_key('TIME', 'TFORM')}'; times must be 64-bit reals (D)
      no-rows:
        severity: warning
        section: POINTING
        require: row_count > 0
        keyword: NAXIS2
        message: NAXIS2 is 0, so the table gives the pointing at no time
        help: Fill the table, or leave it out.
      time-order:
        section: POINTING
        require: col.TIME > previous(col.TIME)
        column: TIME
        message: TIME is {col.TIME} in {at}, after {previous(col.TIME)}
        help: Give each time once, in order; readers interpolate between the rows.
        unless: [column-value:TIME]
      pointing-of-another-time:
        severity: warning
        summary: The pointing table has no time within the observation
        section: POINTING
        when: >-
          row_count > 1 and length(hdus('events')) == 1
          and on(hdu('events'), reference_day) == reference_day
        # If events lie outside TSTART to TSTOP, those keywords may be what is wrong.
        require: >-
          highest(col.TIME) >= on(hdu('events'), key.TSTART)
          and lowest(col.TIME) <= on(hdu('events'), key.TSTOP)
          or not on(hdu('events'), count(key.TSTART <= col.TIME <= key.TSTOP) == row_count > 0)
        column: TIME
        message: >-
          TIME runs from {lowest(col.TIME)} to {highest(col.TIME)}, but the events were taken from
          {on(hdu('events'), key.TSTART)} to {on(hdu('events'), key.TSTOP)}
        help: Give the pointing during the observation, on the clock of the events.
        unless: [column-value:TIME, column-unit-size:TIME, column-unit:TIME, time-precision]
