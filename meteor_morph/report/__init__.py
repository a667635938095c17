"""The workbench's data as text for a terminal, as HTML, and as JUnit XML. Nothing here prints."""
