# Frozen: a file of format 1 that uses every key, and must load and find the same for as long as
# fitsval reads that format. Do not edit it to suit a change of the loader. Only add new keys.
format: 1
id: frozen-1.0
title: Every key of format 1
document: ICD
extends: fits
recognise: word('EXTNAME') == 'LOG'

constants:
  modes: [FAST, SLOW]
  gains: {1: 1.5, 3: 2.0}
define:
  is_fast: word('MODE') == modes[0]

hdus:
  log:
    title: log table
    match: is_table and word('EXTNAME') == 'LOG'
    assume: is_table
    required: true
    at_most: 1
    section: "1"
    constants: {last_step: 2}
    define: {gain: "gains[key.CHIP]"}
    keywords:
      - required: is_fast
        together: the clock
        names: [TSTART, TSTOP]
      - when: is_fast
        section: "2.10"
        names:
          CCD: {aliases: [CHIP], type: integer, min: 0, max: 7, severity: {keyword-alias: info}}
          MODE: {values: [FAST], exact_case: true, help: Use capitals.}
          GAIN: {type: [real, complex], above: 0, below: 2, unless: [wrong-gain:same]}
          VERSION: {pattern: '[0-9]\.[0-9]', expect: one digit each}
          DATE-OBS: {required: recommended, format: date}
          STEP: {required: true, or_column: true}
          ANSWER: {forbidden: in a log}
          TUNITn: {index_max: key.TFIELDS}
    columns:
      STEP: {required: true, type: [I, J], position: 1, shape: scalar, min: 1, max: 3}
      E: {aliases: ENERGY, unit: keV, finite: true, above: 0, below: 10, severity: info}
      STATE: {values: [ON, OFF], exact_case: true, pattern: '.+', expect: ON or OFF, help: Mend it.}
      DAY: {format: date, when: is_fast, section: Table 3, unless: missing-column}
      PAIR: {shape: vector, unit_required: true}
    checks:
      wrong-gain:
        severity: warning
        section: "4"
        summary: GAIN is not that of the chip
        require: close(key.GAIN, gain, 0.01)
        keyword: GAIN
        message: "GAIN is {key.GAIN}, not {gain}"
        help: Calibrate again.
        unless: keyword-type:same
      late-step:
        - when: col.STEP > last_step
          require: col.GOOD
          column: STEP
          message: "step {col.STEP} in {at} is not good"
      absent:
        for_each: {name: [MODE, FILTER, GRATING]}
        require: known(value(name))
        keyword_or_column: "{name}"
        together: true
        message: "there is no {subjects}"

waivers:
  old:
    when: key.VERSION == '1.10'
    rules: [absent, missing-keyword: [TSTART, TSTOP], "frozen-1.0/forbidden-keyword:ANS*"]
    to: warning
    reason: Version 1.10 is old.
