"""What the user reads: messages with their quantities, and how they are put into words."""
