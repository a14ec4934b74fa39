# Totals that a release gave wrongly, by their name in its totals.json. Each has the right total, and why.
shipped: {}
uploaded: {}
