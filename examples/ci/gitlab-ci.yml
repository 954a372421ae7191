# Add to .gitlab-ci.yml.
fitsval:
  stage: test
  image: python:3.12
  variables:
    # SET THIS to where pip finds fitsval: git+URL of its repository, or the path of a wheel.
    FITSVAL_SOURCE: ""
  script:
    - pip install "${FITSVAL_SOURCE:?set it in the variables of this job}"
    - fitsval check . --format gitlab -o code-quality.json -o junit.xml -o fitsval.html
  artifacts:
    when: always
    expose_as: FITS report
    paths: [fitsval.html]
    reports:
      codequality: code-quality.json
      junit: junit.xml
