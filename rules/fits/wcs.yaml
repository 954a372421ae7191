# What all world coordinates share: axes and alternatives (section 8.2).
#
# Each rule is written once for images, pixel lists and vector columns. An axis maps each role to
# the name of its keyword, so key[axis.CRVAL] reads CRVAL2, CRVAL2A, TCRVL5 or 2CRVL5.

constants:
  one_axis_templates:
    [CRPIXia, CRVALia, CDELTia, CROTAia, CRDERia, CSYERia, CTYPEia, CUNITia, CNAMEia, PVi_ma,
     PSi_ma]
  matrix_templates: [PCi_ja, CDi_ja]
  # The three letters after a type of four and a hyphen, as in RA---TAN or WAVE-F2W.
  algorithm_code: '^....-([^-]{1,3})(?:-...)?$'

define:
  wcs_keywords: keywords(one_axis_templates + matrix_templates)
  typed_axes: "[axis for axis in wcs_axes() if word(axis.CTYPE)]"
  # Readers convert these, and do not merely label them.
  physical_axes: sky_axes + spectral_axes

hdus:
  with-wcs:
    title: HDU with world coordinates
    match: wcs_keywords or has('WCSAXES')
    define:
      # The next three take all descriptions together, and are here for sets that extend this one.
      declared_axes: max([key[name] for name in keywords('WCSAXESa')])
      axis_limit: either(declared_axes, length(axes))
      outside_limit: >-
        [name for name in keywords(one_axis_templates) if not 1 <= integers(name)[0] <= axis_limit]
        + [name for name in keywords(matrix_templates)
        if min(integers(name)) < 1 or max(integers(name)) > axis_limit]
      # The main description needs all its axes as soon as one has a number or a physical type.
      highest_axis: >-
        max([number for number in [integers(name)[0] for name in
        keywords(['CRPIXi', 'CRVALi', 'CDELTi', 'CROTAi', 'CRDERi', 'CSYERi'])]
        + [axis.number for axis in physical_axes if axis.form == 'image' and not axis.letter]
        if number <= length(axes)])
      # The first axis of random groups is a placeholder.
      described_axes: >-
        either(key.WCSAXES, highest_axis) - (1 if hdu_type == 'random-groups' else 0)
      needed_axes: >-
        [number for number in count_to(min(either(key.WCSAXES, highest_axis), 99))
        if number > 1 or hdu_type != 'random-groups'] if known(described_axes) else []
    checks:
      wcsaxes-too-late:
        section: "8.2"
        summary: WCSAXES comes after another keyword of its description
        for_each: {wcs: "[each for each in wcs_descriptions() if each.form == 'image']"}
        when: has(wcs.WCSAXES)
        require: all(card_number(wcs.WCSAXES) < card_number(name) for name in wcs.keywords)
        keyword: "{wcs.WCSAXES}"
        message: "{wcs.WCSAXES} comes after other WCS keywords"
        help: Move it before them.
        fix:
          move: "{wcs.WCSAXES}"
          before: >-
            {[name for name in wcs.keywords
            if card_number(name) == min([card_number(each) for each in wcs.keywords])][0]}
      incomplete-wcs:
        severity: warning
        section: "8.2"
        summary: An axis lacks a keyword that places it
        for_each: {root: [CRPIX, CRVAL, CTYPE]}
        require: all(has(f'{root}{number}') for number in needed_axes)
        keyword: "{root}i"
        together: true
        message: >-
          the WCS lacks {[name for name in flattened([[f'{each}{number}' for number in needed_axes]
          for each in ['CRPIX', 'CRVAL', 'CTYPE']]) if not has(name)]}
        help: Give each axis all of these keywords; a reader falls back on defaults without a word.
        unless: [missing-keyword, unpaired-sky-axis, keyword-value:WCSAXES]

  with-axes:
    title: HDU with world coordinates
    match: wcs_axes()
    define:
      array_axes: "[axis for axis in wcs_axes() if axis.form != 'pixel-list']"
      # Without WCSAXESa, an alternative may have as many axes as the main description declares.
      most_axes: max(length(axes), either(key.WCSAXES, 0))
      beyond_declared: >-
        [axis for axis in array_axes if not 1 <= axis.number <= either(key[axis.WCSAXES], 99)]
      beyond_pixels: >-
        [axis for axis in array_axes if axis.form == 'image' and not has(axis.WCSAXES)
        and most_axes < axis.number <= 99]
      lone_alternatives: >-
        [wcs for wcs in wcs_descriptions() if wcs.letter and any(word(name) for name in wcs.types)
        and not any(main.form == wcs.form and main.column == wcs.column and not main.letter
        for main in wcs_descriptions())]
    checks:
      wcs-axis-out-of-range:
        - section: "8.2"
          summary: A WCS keyword describes an axis that does not exist
          for_each: {name: "flattened([axis.keywords for axis in beyond_declared])"}
          require: false
          keyword: "{name}"
          together: true
          message: >-
            the header has {subjects}, but {[f"{axis.label} has no axis {axis.number}{either(
            f' ({axis.WCSAXES} = {key[axis.WCSAXES]})', '')}" for axis in beyond_declared]}
          help: Remove the keywords, or set WCSAXES to the number of world axes.
          unless: [keyword-value:WCSAXES]
        - severity: warning
          section: "8.2"
          for_each: {name: "flattened([axis.keywords for axis in beyond_pixels])"}
          require: false
          keyword: "{name}"
          together: true
          message: >-
            the HDU has {'1 axis' if most_axes == 1 else f'{most_axes} axes'} and no WCSAXES for
            more, but has {subjects}
          unless: [keyword-index:NAXIS2, keyword-index:NAXIS3]
      keyword-index:
        - severity: warning
          section: "8.2.1"
          for_each: {name: "flattened([wcs.keywords for wcs in wcs_descriptions()])"}
          require: not matches(name, '.*[A-Z_]0[0-9].*|PV.*_[0-9]{3}.*')
          keyword: "{name}"
          together: true
          message: "an index of {subjects} has a leading zero, or is above 99"
          help: Write each index without leading zeros, as in PC1_2; strict readers ignore PC01_02.
        - severity: error
          section: "8.2"
          for_each: {wcs: "[each for each in wcs_descriptions() if each.form == 'vector']"}
          when: is_table
          require: 1 <= wcs.column <= key.TFIELDS
          keyword: "{wcs.keywords[0]}"
          message: "{wcs.keywords[0]} describes column {wcs.column}, but TFIELDS is {key.TFIELDS}"
          unless: [column-count-mismatch, bad-mandatory-value:TFIELDS]
      alternative-without-primary:
        - section: "8.2.1"
          summary: An alternative WCS stands without a main one
          for_each: {wcs: lone_alternatives}
          require: not any(axis.label == wcs.label for axis in physical_axes)
          keyword: "{wcs.types[0]}"
          message: &lone "the header has {wcs.label}, with {wcs.types}, but no main WCS"
          help: Take the letter off its keywords; readers look for the main WCS first.
        - severity: info
          section: "8.2.1"
          for_each: {wcs: lone_alternatives}
          require: any(axis.label == wcs.label for axis in physical_axes)
          keyword: "{wcs.types[0]}"
          message: *lone
      incomplete-wcs:
        section: "8.2"
        for_each:
          name: >-
            flattened([([axis.CRPIX, axis.CRVAL] if axis.form != 'image' or axis.letter else [])
            + ([] if axis.PC or axis.CD or axis.form == 'image'
            and either(axes[axis.number - 1], 1) == 1 else [axis.CDELT])
            for axis in physical_axes if not matches(key[axis.CTYPE], '.*-TAB')])
        require: has(name) or has_column(name)
        keyword: "{name}"
        together: true
        message: "the header lacks {subjects}, so readers take a default of 0, or of 1 for a step"
        unless: [missing-keyword, incomplete-coordinate, unpaired-sky-axis]
      zero-increment:
        - severity: unusable
          section: "8.2"
          summary: A CDELT is zero
          for_each: {name: "[axis.CDELT for axis in wcs_axes() if not axis.CD]"}
          when: has(name) or has_column(name)
          require: value(name) != 0
          keyword_or_column: "{name}"
          message: "{name} is 0, so the axis cannot be inverted"
          help: Set it to the size of a pixel.
        - severity: error
          section: "8.2"
          for_each: {name: "[axis.CDELT for axis in wcs_axes() if axis.CD and has(axis.CDELT)]"}
          require: key[name] != 0
          keyword: "{name}"
          message: "{name} is 0, which it must not be even beside a CD matrix"
          fix: {remove: "{name}"}
      conflicting-matrices:
        section: "8.2"
        # Beside CD, readers pass over CROTA.
        for_each:
          axis: "[each for each in sky_axes if each.parameters and not each.CD and not each.PC]"
        when: has(axis.CROTA)
        require: key[axis.CROTA] == 0 or all(key[name] == 0 for name in axis.parameters)
        keyword: "{axis.CROTA}"
        message: "{axis.CROTA} stands beside {axis.parameters[0]}"
        severity: error
        summary: PCi_j stands beside CDi_j, or CROTA beside PCi_j or PVi_m
        help: Describe the rotation in one way only, with PCi_j or CDi_j.
      nonstandard-unit:
        severity: warning
        section: "8.2"
        for_each: {name: "[axis.CUNIT for axis in wcs_axes() if word(axis.CUNIT)]"}
        require: not fits_unit_fault(key[name])
        keyword: "{name}"
        together: true
        message: >-
          the unit '{key[name]}' in {subjects} is not standard: {fits_unit_fault(key[name])}{
          either(f"; write '{fits_unit_spelling(key[name])}'", '')}
        unless: [axis-unit:same, keyword-unit:same, keyword-value:same, customary-unit:same]
        fix:
          - set: &respelt {"{name}": "{fits_unit_spelling(key[name])}"}
            when: unit_is_certain(key[name])
          - {set: *respelt, unsafe: The suggested spelling is the unit that was meant.}

waivers:
  ciao-mask:
    when: >-
      word('EXTNAME') == 'MASK' and word('MTYPE1') == 'SKY' and length(axes) == 2
      and word('WCSTY3P') == 'PHYSICAL' and word('WCSTY4P') == 'PHYSICAL'
      and key.CTYPE3P == key.CTYPE1P and key.CTYPE4P == key.CTYPE2P
    rules:
      - wcs-axis-out-of-range: ["C????3P", "C????4P"]
    to: info
    reason: CIAO repeats a mask's two physical axes as axes 3 and 4.
  sas-physical-axes:
    when: >-
      (word('TELESCOP') == 'XMM' or 'XMMSAS' in word('CREATOR'))
      and word('WCSNAMEL') == 'PHYSICAL' and key.WCSAXESL == 2
    rules: [wcsaxes-too-late:WCSAXESL]
    to: warning
    reason: XMM-Newton's SAS writes WCSAXESL after the physical axes that it counts.
