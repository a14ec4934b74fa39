"""What a change to the factor set means for declarations, and the factors that companies propose for it."""
