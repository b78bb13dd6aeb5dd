"""Changing a copy of a user's workbook.

The file's own XML is edited, because a library that loads and saves a workbook drops whatever it does not know.
"""
