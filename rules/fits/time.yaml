# Time keywords (section 9). The form of a date is with the other reserved keywords.

constants:
  # Table 30, each with an optional realisation, as in TT(TAI).
  time_scale: '(TAI|TT|TDT|ET|IAT|UT1|UTC|GMT|GPS|TCG|TCB|TDB|LOCAL)(\(.*\))?|UT\(.*\)'
  # In days. It allows for a Julian Date rounded to two decimals, and for mixed time scales.
  slack: 0.006

hdus:
  with-time-keywords:
    title: HDU
    match: true
    keywords:
      - section: "9.2"
        severity: error
        type: [string]
        names: [TIMESYS, TIMEUNIT, TREFDIR, TRDIRn, OBSORBIT]
      - section: "9"
        severity: {keyword-type: error}
        type: [real]
        names:
          TSTART: {}
          TSTOP: {}
          TIMEOFFS: {}
          JDREF: {}
          JEPOCH: {}
          BEPOCH: {}
          MJDREFI: {when: known(key.MJDREFI)}
          JDREFI: {}
          MJDREFF: {min: 0, below: 1, when: known(key.MJDREFF)}
          JDREFF: {min: 0, below: 1}
          TIMEPIXR: {min: 0, max: 1, severity: error}
          TIMEDEL: {min: 0, severity: error}
          TIMSYER: {min: 0}
          TIMRDER: {min: 0}
          XPOSURE: {min: 0}
          TELAPSE: {min: 0}
          OBSGEO-B: {min: -90, max: 90}
          OBSGEO-L: {}
          OBSGEO-H: {}
      - section: "9.5"
        severity: {keyword-type: error}
        type: [real]
        below: 1000000
        expect: a Modified Julian Date, which is the Julian Date less 2400000.5
        names: [MJDREF, MJD-OBS, MJD-BEG, MJD-AVG, MJD-END, MJDOBn, MJDAn]
      - section: "8.4.1"
        severity: error
        type: real
        names: [OBSGEO-X, OBSGEO-Y, OBSGEO-Z, OBSGXn, OBSGYn, OBSGZn]
      - section: "9.5"
        severity: error
        type: string
        format: date
        names: [DOBSn, DAVGn]
      - section: "9.2.3"
        severity: {keyword-type: error}
        type: [string]
        # Only the first three letters count.
        pattern: (TOP|GEO|BAR|REL|CUS|HEL|GAL|EMB|MER|VEN|MAR|JUP|SAT|URA|NEP).*
        expect: a position of Table 31 in capitals, such as 'TOPOCENTER' or 'BARYCENTER'
        names: [TREFPOS, TRPOSn]
      - section: "9.2.5"
        severity: info
        type: [string]
        pattern: (JPL-)?DE[0-9]+.*
        expect: the name of an ephemeris, such as 'DE405'
        names: [PLEPHEM]

  with-clock:
    title: HDU with a clock
    match: has('TIMESYS') or has('TIMEUNIT') or has('MJDREFI') or has('JDREFI')
    constants:
      in_lower_case: {S: s, H: h, D: d}
    define:
      # Here S and D can be no siemens and no debye.
      time_unit: "either(in_lower_case[key.TIMEUNIT], key.TIMEUNIT)"
      is_unit_of_time: either(same_dimension(time_unit, 's'), false)
      # Before FITS named the scales, OGIP/93-003 gave the origin of the clock here.
      names_an_origin: >-
        matches(word('TIMESYS'), '[12][0-9]{3}([-. ][-0-9:. T]*)?') and known(key.MJDREF)
        or word('TIMESYS') in ['MJD', 'JD', 'TJD']
        and (word('HDUCLASS') == 'OGIP' or 'OGIP' in word('TIMVERSN'))
    checks:
      keyword-value:
        - severity: warning
          section: "9.2.1"
          when: type_of(key.TIMESYS) == 'text' and not names_an_origin
          require: matches(word('TIMESYS'), time_scale)
          keyword: TIMESYS
          message: &no-scale "TIMESYS is '{key.TIMESYS}', which is no time scale of Table 30"
          help: &name-a-scale
            Name a scale such as 'UTC', 'TT' or 'TDB'. The origin of the clock goes in MJDREF.
        - severity: info
          section: "9.2.1"
          require: not names_an_origin
          keyword: TIMESYS
          message: *no-scale
          help: *name-a-scale
        - severity: warning
          section: "9.3"
          when: type_of(key.TIMEUNIT) == 'text' and not (word('TIMEUNIT') and has_column('TIME'))
          require: is_unit_of_time
          keyword: TIMEUNIT
          message: &no-time >-
            TIMEUNIT is '{key.TIMEUNIT}'; it must be a unit of time, such as 's' or 'd'
        - severity: unusable
          section: "9.3"
          when: word('TIMEUNIT') and has_column('TIME')
          require: is_unit_of_time
          keyword: TIMEUNIT
          message: *no-time
      nonstandard-unit:
        severity: warning
        section: "9.3"
        when: is_unit_of_time
        require: key.TIMEUNIT in ['s', 'd', 'a', 'cy', 'min', 'h', 'yr', 'ta', 'Ba']
        keyword: TIMEUNIT
        message: >-
          TIMEUNIT is '{key.TIMEUNIT}', which is not in Table 34{
          f"; write '{fits_unit_spelling(time_unit)}'"
          if fits_unit_spelling(time_unit) != key.TIMEUNIT else ''}
        help: Give times in 's', 'min', 'h', 'd', 'a' or 'cy'.
        unless: [keyword-value:same]
        fix:
          set: {TIMEUNIT: "{fits_unit_spelling(time_unit)}"}
          when: fits_unit_spelling(time_unit) != key.TIMEUNIT and unit_is_certain(time_unit)
      keyword-type:
        - severity: unusable
          section: "9.2.2"
          for_each: {name: "keywords(['MJDREFI', 'JDREFI'])"}
          require: floor(key[name]) == key[name]
          keyword: "{name}"
          message: >-
            {name} is {key[name]}; it must be an integer, and some readers drop the fraction
          help: Move the fraction to MJDREFF or JDREFF.
        - severity: info
          section: "9.2.2"
          for_each: {name: "keywords(['MJDREFI', 'JDREFI'])"}
          when: floor(key[name]) == key[name]
          require: is_integer(name)
          keyword: "{name}"
          message: "{name} is {card_values(name)[0]}, which is written as a real, not an integer"
          help: Write it without a decimal point or an exponent.
          fix: {set: {"{name}": "{integers(f'{key[name]}')[0]}"}, when: "0 <= key[name] < 1e9"}

  with-span:
    title: HDU with a start and an end
    match: has('TSTOP') or has('TSTOPI') or has('DATE-END') or has('MJD-END')
    define:
      clock_start: either(key.TSTARTI + key.TSTARTF, key.TSTART)
      clock_stop: either(key.TSTOPI + key.TSTOPF, key.TSTOP)
      first_date: "'DATE-BEG' if has('DATE-BEG') else 'DATE-OBS'"
      first_day: "'MJD-BEG' if has('MJD-BEG') else 'MJD-OBS'"
    checks:
      ends-before-start:
        - severity: warning
          section: "9.5"
          summary: The observation ends before it starts
          require: clock_start <= clock_stop
          keyword: TSTOP
          message: "TSTOP is {clock_stop}, before TSTART = {clock_start}"
          help: Correct the start or the end.
        # An end with no time of day may be as late as midnight, and a leap second may be its start.
        - section: "9.5"
          require: >-
            mjd(key[first_date]) <= mjd(key['DATE-END'])
            + (0 if 'T' in key['DATE-END'] else 0.99999)
            + (1 / 86400 if ':60' in key[first_date] else 0)
          keyword: DATE-END
          message: "DATE-END, {key['DATE-END']}, is before {first_date}, {key[first_date]}"
        - section: "9.5"
          when: has('MJD-END')
          require: key[first_day] <= key['MJD-END']
          keyword: MJD-END
          message: "MJD-END is {key['MJD-END']}, before {first_day} = {key[first_day]}"
          unless: [keyword-value:MJD-OBS, keyword-value:MJD-BEG, date-mismatch, ends-before-start]
        # The start in one form, and the end only in the other.
        - section: "9.5"
          when: has('MJD-END') and not has(first_day) and not has('DATE-END')
          require: mjd(key[first_date]) <= key['MJD-END'] + slack
          keyword: MJD-END
          message: >-
            MJD-END is {key['MJD-END']} ({date_of(key['MJD-END'])}), before {first_date},
            {key[first_date]}
        - section: "9.5"
          when: has(first_day) and not has(first_date) and not has('MJD-END')
          require: key[first_day] <= mjd(key['DATE-END']) + (slack if 'T' in key['DATE-END'] else 1)
          keyword: DATE-END
          message: >-
            DATE-END, {key['DATE-END']}, is before {first_day} = {key[first_day]}
            ({date_of(key[first_day])})
          unless: [keyword-value:MJD-OBS, keyword-value:MJD-BEG]
      keyword-value:
        severity: warning
        section: "9.5"
        for_each: {name: "keywords(['DATE-AVG', 'MJD-AVG'])"}
        # Whole days are compared, as any of the three may give no time of day.
        require: >-
          floor(either(key['MJD-BEG'], mjd(key['DATE-BEG'])) - slack)
          <= floor(key[name] if name == 'MJD-AVG' else mjd(key[name]))
          <= floor(either(key['MJD-END'], mjd(key['DATE-END'])) + slack)
        keyword: "{name}"
        message: "{name} is {key[name]}, which is not between the observation's start and its end"
        unless: [ends-before-start, date-mismatch]

  with-twin-dates:
    title: HDU that gives one moment in two forms
    match: keywords(['MJD-x', 'MJDOBn', 'MJDAn', 'DATEREF', 'JDREFx'])
    define:
      # Each a Modified Julian Date (first) and a date (second).
      twins: >-
        flattened([pairs([name], [f'DATE-{extract(name, "...$")}'])
        for name in keywords(['MJD-OBS', 'MJD-BEG', 'MJD-AVG', 'MJD-END'])]
        + [pairs([name], [f'DOBS{integers(name)[0]}']) for name in keywords('MJDOBn')]
        + [pairs([name], [f'DAVG{integers(name)[0]}']) for name in keywords('MJDAn')])
      # DATE-OBS and MJD-OBS may each be any moment of the observation.
      duration: >-
        max([0, key.EXPTIME / 86400,
        max([key.XPOSURE, key.TELAPSE]) * either(unit_factor(key.TIMEUNIT, 'd'), 1 / 86400),
        either(mjd(key['DATE-END']), key['MJD-END'])
        - min([mjd(key['DATE-OBS']), mjd(key['DATE-BEG']), key['MJD-BEG']])])
      by_mjd: either(key.MJDREFI + key.MJDREFF, key.MJDREF)
      by_jd: either(key.JDREFI + key.JDREFF, key.JDREF) - 2400000.5
    checks:
      date-mismatch:
        - severity: warning
          section: "9.5"
          summary: A date and the Julian Date of the same moment disagree
          for_each: {twin: twins}
          when: has(twin.second)
          # Either may give only the day.
          require: >-
            abs(key[twin.first] - mjd(key[twin.second]))
            <= slack + (duration if twin.first == 'MJD-OBS' else 0)
            or floor(key[twin.first]) == floor(mjd(key[twin.second]))
            and (floor(key[twin.first]) == key[twin.first] or 'T' not in key[twin.second])
          keyword: "{twin.first}"
          message: >-
            {twin.first} is {key[twin.first]}{either(f' ({date_of(key[twin.first])})', '')}, but
            {twin.second} is '{key[twin.second]}', which is MJD {mjd(key[twin.second])}
          help: Correct one of the two. Readers believe the Modified Julian Date.
          unless: [keyword-value:same, date-mismatch:DATE-OBS, date-mismatch:DATE-END]
        - section: "9.2.2"
          when: has('DATEREF')
          require: abs(either(by_mjd, by_jd) - mjd(key.DATEREF)) <= slack
          keyword: DATEREF
          message: >-
            DATEREF is '{key.DATEREF}', which is MJD {mjd(key.DATEREF)}, but
            {'MJDREF' if known(by_mjd) else 'JDREF'} gives MJD {either(by_mjd, by_jd)}
          unless: [keyword-value:MJDREF]
        - section: "9.2.2"
          when: keywords('JDREFx')
          require: abs(by_mjd - by_jd) <= slack
          keyword: JDREF
          message: "JDREF gives MJD {by_jd}, but MJDREF gives {by_mjd}"
          unless: [keyword-value:MJDREF]

  with-dates:
    title: HDU that dates its observation
    match: keywords(['DATE-x', 'DATEREF'])
    define:
      has_no_leap_seconds: matches(word('TIMESYS'), f'(?!UTC|GMT)({time_scale})')
    checks:
      keyword-value:
        - severity: error
          section: "9.1.1"
          # DATE itself is always in UTC.
          for_each: &dates {name: "keywords(['DATE-x', 'DATEREF'])"}
          when: has_no_leap_seconds
          require: "':60' not in key[name]"
          keyword: "{name}"
          message: >-
            {name} is '{key[name]}', but with TIMESYS = '{key.TIMESYS}' there is no second 60
          help: &next-minute Write the first second of the next minute.
        - severity: warning
          section: "9.1.1"
          for_each: *dates
          when: not has_no_leap_seconds
          require: "':60' not in key[name] or matches(key[name], '.*-(06-30|12-31)T23:59:60.*')"
          keyword: "{name}"
          message: "{name} is '{key[name]}', but a leap second comes only as June or December ends"
          help: *next-minute
          unless: [keyword-value:same]

  timed-image:
    title: image with a table's time keywords
    match: not is_table and has_data and keywords(['TIMEOFFS', 'TIMEDEL', 'TIMEPIXR'])
    keywords:
      - forbidden: in an image
        names:
          TIMEOFFS: {section: "9.4.1", help: Add the offset to MJDREF or to the time axis.}
          # Images made from events inherit these, and no reader applies them.
          TIMEDEL: {section: "9.4.2", severity: info}
          TIMEPIXR: {section: "9.4.2", severity: info}
