"""How a draft or a revision is read: its snapshot, and the views of its ledger that pages and documents share."""
