"""Valid files of each standard, built with astropy. The examples and the tests start from them.

Each module has `SET`, its rule set's id, and `write(folder)`, which writes its examples:
names start with `valid` or `broken`.
"""
