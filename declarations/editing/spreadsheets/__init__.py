"""Answers as spreadsheets: the data-collection workbook, single tables and pasted rows."""
