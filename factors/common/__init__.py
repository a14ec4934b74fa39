"""What every package needs, and that is not about factors: numbers, units, tables, jobs, roles and messages."""
