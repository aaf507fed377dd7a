"""Arguments, warnings, tables, threads and progress. No statistics."""
