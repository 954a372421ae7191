"""From config files and flags to the settings for each path."""
