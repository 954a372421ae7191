# yaml-language-server: $schema=../../docs/rule-set.schema.json
format: 1
id: kestrel
title: Spectra of the imaginary Kestrel mission
document: KES-ICD-7
extends: ogip-92-007
recognise: word('TELESCOP') == 'KESTREL'

constants:
  channels_in_mode: {FAST: 16, FULL: 1024}

hdus:
  spectrum:
    keywords:
      OBS_ID:
        required: true
        type: string
        pattern: '[0-9]{6}'
        expect: six digits
        section: "2.1"
        help: Copy the number from the observing log.
      READMODE: {required: true, type: string, values: [FAST, FULL], section: "2.2"}
    columns:
      QUALITY: {required: true, section: "3"}
    checks:
      channels-contradict-mode:
        section: "2.2"
        summary: DETCHANS does not suit the readout mode
        require: key.DETCHANS == channels_in_mode[word('READMODE')]
        keyword: DETCHANS
        message: >-
          DETCHANS is {key.DETCHANS}, but mode {key.READMODE} has
          {channels_in_mode[word('READMODE')]} channels
        help: Correct READMODE, or extract the spectrum again.
      unflagged-saturation:
        section: "3.4"
        summary: A saturated channel is marked as good
        when: col.QUALITY == 0
        require: col.COUNTS < key.SATLEVEL
        column: COUNTS
        message: "COUNTS is {col.COUNTS} in {at}; the counter stops at {key.SATLEVEL}"
        help: Set QUALITY to 1 in that channel.

waivers:
  first-pipeline:
    when: matches(word('CREATOR'), 'KESPIPE V1\..*')
    rules: [missing-keyword:READMODE, ogip-92-007/missing-keyword:FILTER]
    to: info
    reason: Version 1 of the pipeline did not write it.
