"""The version of lcgen, and of each format that it stores."""

VERSION = "0.1.0"

FOLDER_FORMAT = 2  # the manifest and the C header; a pack is a folder in one file
GRIDS_FORMAT = 2
RUN_FORMAT = 2
CARD_FORMAT = 1
STUDY_FORMAT = 1
